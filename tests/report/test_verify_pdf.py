import io
import json
from functools import cache

import pytest
import typst
from pypdf import PdfReader, PdfWriter

import linerwise
from linerwise.report.formats import render
from support import BORINGS, DAIRY, site_with

ATTACHED = "linerwise-result.json"


@cache
def pdf(site, units="us", detail="brief", **settings):
    return render(linerwise.screen(site, units=units, settings=settings), "pdf", detail)


def result_in(raw):
    return PdfReader(io.BytesIO(raw)).attachments[ATTACHED][0]


def rebuilt(pages_of, *results):
    writer, written = PdfWriter(), io.BytesIO()
    for page in PdfReader(io.BytesIO(pages_of)).pages:
        writer.add_page(page)
    for result in results:
        writer.add_attachment(ATTACHED, result)
    writer.write(written)
    return written.getvalue()


@pytest.fixture
def verify(cli, tmp_path):
    def run(raw):
        (path := tmp_path / "report.pdf").write_bytes(raw)
        return cli("verify", path)

    return run


def test_a_pdf_carries_its_result():
    assert json.loads(result_in(pdf(BORINGS))) == linerwise.screen(BORINGS).to_dict()


@pytest.mark.parametrize("made", [(DAIRY,), (BORINGS,), (BORINGS, "si", "full")])
def test_a_fresh_pdf_verifies(verify, made):
    ran = verify(pdf(*made))
    assert ran.status == 0 and ran.out.startswith("Verified: ")


@pytest.mark.parametrize(
    ("is_laid_over", "said"), [(True, "did not write: “No liner is needed.”"), (False, "starts on page 2 of the file")]
)
def test_what_was_added_is_named(verify, is_laid_over, said):
    added = PdfReader(io.BytesIO(typst.compile(b"No liner is needed."))).pages[0]
    writer, written = PdfWriter(clone_from=io.BytesIO(pdf(DAIRY))), io.BytesIO()
    writer.pages[0].merge_page(added) if is_laid_over else writer.insert_page(added, 0)
    writer.write(written)
    out = " ".join(verify(written.getvalue()).out.split())
    assert out.startswith("Verified, but with additions") and said in out


def test_one_that_another_program_saved_again_verifies(verify):
    assert verify(rebuilt(pdf(DAIRY), result_in(pdf(DAIRY)))).status == 0


def test_an_edited_result_does_not(verify):
    edited = result_in(pdf(DAIRY)).replace(b'"recommendation": "compacted_clay"', b'"recommendation": "natural_soil"')
    ran = verify(rebuilt(pdf(DAIRY), edited))
    assert ran.status == 1 and "was edited" in ran.out


def test_nor_do_the_pages_of_a_thinner_liner_on_a_true_result(verify):
    ran = verify(rebuilt(pdf(DAIRY, **{"pond.liquid_depth": "12 ft"}), result_in(pdf(DAIRY))))
    assert ran.status == 1 and "Build an 18 in compacted clay liner" in " ".join(ran.out.split())


DRAWN = {"proposed.option": "clay", "proposed.thickness": "18 in"}


@pytest.mark.parametrize(
    ("printed", "attached"),
    [
        (DRAWN | {"proposed.permeability": "1e-7 cm/s"}, DRAWN | {"proposed.permeability": "1e-6 cm/s"}),
        ({}, {"ground.floodplain": "yes"}),
        ({}, {"name": "Another farm"}),
        ({}, {"project.owner": "Another owner"}),
        ({}, {"ground.depth_to_water_table": "14 ft"}),
        ({}, {"jurisdiction": "us-ia-confinement"}),
    ],
)
def test_nor_the_pages_of_any_other_result(verify, printed, attached):
    ran = verify(rebuilt(pdf(DAIRY, **printed), result_in(pdf(DAIRY, **attached))))
    assert ran.status == 1 and "The pages lack" in ran.out


def test_so_does_that_of_a_site_with_no_name(verify):
    assert verify(render(linerwise.screen(site_with()), "pdf")).status == 0


def test_long_notes_may_run_over_a_page(verify):
    assert verify(pdf(DAIRY, notes="The spring was wet, and the rig sank. " * 150)).status == 0


def test_it_says_what_it_verified(verify):
    said = verify(pdf(DAIRY, **DRAWN, **{"proposed.permeability": "1e-6 cm/s"})).out
    assert "North dairy pond" in said and "Design as drawn, compacted clay liner: fails" in said


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (rebuilt, "carries no result"),
        (lambda raw: rebuilt(raw, b"{}", b"{}"), "more than one result"),
        (lambda raw: rebuilt(raw, b"[1]"), "is not a result"),
        (lambda raw: raw[:5000], "damaged"),
    ],
)
def test_a_pdf_that_cannot_be_verified_says_why(verify, spoil, cause):
    ran = verify(spoil(pdf(DAIRY)))
    assert ran.status == 2 and cause in " ".join(ran.err.split())
