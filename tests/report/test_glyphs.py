"""A PDF says which characters it could not draw."""

import io

import pytest
import typst
from pypdf import PdfReader

from support import DAIRY


@pytest.fixture(autouse=True)
def only_typsts_own_fonts(monkeypatch):
    fonts = typst.Fonts(include_system_fonts=False)
    monkeypatch.setattr(typst, "Fonts", lambda: fonts)


def made(cli, path, owner):
    ran = cli("screen", DAIRY, "--set", f"project.owner={owner}", "-o", path)
    assert ran.status == 0
    return ran.err, " ".join(PdfReader(io.BytesIO(path.read_bytes())).pages[-1].extract_text().split())


def test_the_terminal_and_the_last_page_name_them(cli, tmp_path):
    for said in made(cli, tmp_path / "a.pdf", "Peña 牧 🐄"):
        assert "boxes: U+7267 cjk unified ideograph-7267, U+1F404 cow." in said
    assert cli("verify", tmp_path / "a.pdf").status == 0


def test_only_the_first_few_are_named(cli, tmp_path):
    said, _ = made(cli, tmp_path / "a.pdf", "".join(map(chr, range(0x4E00, 0x4E40))))
    assert said.count("U+") == 8 and "and others" in said


def test_nothing_is_said_where_all_are_drawn(cli, tmp_path):
    assert not any("font" in said for said in made(cli, tmp_path / "a.pdf", "Peña, Łódź, Жуков\u200b, Nguyễn"))
