import io
import re
import zipfile
from urllib.parse import unquote

import pytest
import yaml

import linerwise
from lenient_packs import GOAT
from linerwise.errors import RuleError
from linerwise.language import loader
from linerwise.web.reviewer.pack_upload import unpack

LAX = """format: 1
pack: {title: <i>Laxland</i>, source: A letter, copy: "2026"}
rules:
  - id: lax.anything_goes
    says: Any soil will do in Laxland.
    then: {natural_soil.verdict: suitable}
    cites: 10D/summary
    basis: assumed
"""


def zipped(entries, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return stream.getvalue()


def upload(client, name, content, against="nrcs", standing="replaces"):
    return client.post(
        "/review/compare", files={"pack": (name, content)}, data={"against": against, "standing": standing}
    )


@pytest.fixture
def briefly(monkeypatch):
    monkeypatch.setattr("linerwise.web.reviewer.compare.SECONDS", 0)


def test_leniency_is_marked_one_way_only(client, briefly):
    # The UK's table asks for a liner of 1 m, and only adds to the national rules.
    lenient, strict = (client.get(f"/review/compare?{query}").text for query in ("a=uk&b=nrcs", "a=nrcs&b=uk"))
    assert ">More lenient<" in lenient and ">More lenient<" not in strict
    assert "<strong>1 m</strong>" in strict and "That there is none is not proved" in strict
    assert "uk_" not in strict and "compacted_clay" not in strict


def test_a_loophole_comes_with_a_site_file_to_download(client, pack, monkeypatch):
    monkeypatch.setattr("linerwise.web.reviewer.compare.SECONDS", 80)
    text = GOAT.replace("The county says so.", "<b>Goats</b>")
    page = upload(client, "goat.yaml", "format: 1\n" + text).text
    site = yaml.load(unquote(re.search(r'href="data:application/yaml,([^"]*)"', page)[1]), yaml.BaseLoader)
    assert "&lt;b&gt;Goats" in page and "<b>Goats" not in page
    assert linerwise.screen(site, rules=pack(text)).recommendation == "natural_soil" != linerwise.screen(site).fallback


@pytest.mark.parametrize("query", ["a=nrcs&b=nrcs", "a=nrcs&b=.", "a=rules&b=uk"])
def test_only_two_listed_jurisdictions_are_compared(client, query):
    assert client.get(f"/review/compare?{query}").status_code == 422


def test_an_uploaded_pack_touches_only_its_own_comparison(client, briefly):
    loaded = loader._load.cache_info().misses
    pack = LAX.replace("natural_soil.verdict: suitable", "jurisdiction.minimum_thickness: 2 in")
    reply = upload(client, "lax.zip", zipped({"lax/pack.yaml": pack, "lax/cases/a.yaml": "?"}), "us-va")
    assert reply.status_code == 200
    assert "Any soil will do in Laxland." in reply.text and ">More lenient<" in reply.text
    assert "Not read, and not compared: lax/cases/a.yaml" in reply.text and "<i>" not in reply.text
    assert loader._load.cache_info().misses == loaded
    assert "Laxland" not in client.get("/review/compare?a=us-va&b=nrcs").text


def test_a_countys_pack_is_laid_over_its_state(client, briefly):
    pack = LAX.replace("natural_soil.verdict: suitable", "jurisdiction.minimum_thickness: 2 ft")
    reply = upload(client, "county.yaml", pack, "us-va", "adds")
    assert reply.status_code == 200 and "Rules: 1 differs" in reply.text and ">More lenient<" not in reply.text


def test_a_bad_pack_gets_its_file_line_and_cause(client):
    reply = upload(client, "mine.yaml", LAX.replace("natural_soil.verdict", "natural_soil.verdikt"), "uk")
    assert reply.status_code == 422 and 'value="uk" selected' in reply.text
    assert re.search(r"<p>mine\.yaml:6: .*Did you mean &#39;natural_soil.verdict", reply.text)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped({"pack.yaml": LAX, "../out.yaml": LAX}), "outside the pack's folder"),
        (zipped({"..\\out.yaml": LAX}), "outside the pack's folder"),
        (zipped({"/out.yaml": LAX}), "outside the pack's folder"),
        (zipped({"C:/out.yaml": LAX}), "outside the pack's folder"),
        (zipped({"pack.yaml": "#" * (2**20 + 1)}), "1 MB"),
        (zipped({f"{n}.yaml": "" for n in range(101)}), "100 rule files"),
        (zipped({f"{n}.txt": "" for n in range(1001)}), "1,000 entries"),
        (zipped({"a/pack.yaml": LAX, "b/pack.yaml": LAX}), "more than one folder"),
        (zipped({"pack.yaml": LAX, "Pack.yaml": LAX}), "of one name"),
        (zipped({"notes.txt": ""}), "no rule file"),
        (zipped({"pack.yaml": LAX}, zipfile.ZIP_BZIP2), "not read"),
        (zipped({"pack.yaml": LAX})[:60], "damaged"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_zip_is_refused_before_anything_is_written(tmp_path, content, cause):
    (sent := tmp_path / "sent.zip").write_bytes(content)
    with pytest.raises(RuleError, match=f"^sent.zip: .*{cause}"):
        unpack([sent], tmp_path / "pack")
    assert list(tmp_path.iterdir()) == [sent]
