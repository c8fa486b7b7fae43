"""Verifying an upload, and checking a design."""

import html
import io
import json
import re

import pytest
from fastapi.testclient import TestClient
from pypdf import PdfReader, PdfWriter

import linerwise
from linerwise.files.shipped import EXAMPLES
from linerwise.report.formats import render
from linerwise.web.server import create_app

DAIRY = EXAMPLES / "dairy-pond.yaml"
SITE = """
name: <b>Pond</b>
pond: {liquid_depth: 10 ft}
waste: {animal: dairy}
ground: {bedrock: sound, sensitive_aquifer: no, permeable_sides: no, floodplain: no, depth_to_water_table: 30 ft}
layers: [{thickness: 8 ft, fines: 70 %, plasticity_index: 20, clay: 30 %, blocky: no, high_calcium: no}]
borrow: none
"""


def said(reply):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", reply.text.partition("<main")[2])).split())


def heading(reply):
    return html.unescape(re.search(r"<h1[^>]*>(.*?)</h1>", reply.text)[1])


def send(client, task, content, name="sent.json"):
    return client.post(f"/review/{task}", files={"file": (name, content)})


def check(client, page, option="compacted_clay", thickness="", permeability="", **more):
    site = html.unescape(re.search(r'name="site" value="([^"]*)"', page.text)[1])
    drawn = {"proposed.option": option, "proposed.thickness": thickness, "proposed.permeability": permeability}
    return client.post("/review/design/check", data={"site": site, **drawn, **more})


@pytest.fixture(scope="module")
def result():
    return linerwise.screen(DAIRY)


@pytest.mark.parametrize("form", ["json", "pdf"])
def test_a_file_as_written_verifies_and_shows_page_one(client, result, form):
    reply = send(client, "verify", render(result, form), f"sent.{form}")
    assert heading(reply) == "Verified"
    assert "Checked by" in said(reply)
    assert ("attached to the PDF" in said(reply)) == (form == "pdf")


def test_an_edited_result_is_not_verified_and_its_text_stays_text(client, result):
    edited = result.to_dict() | {"recommendation": "natural_soil", "version": "<i>9</i>"}
    edited["rules"] = {"fingerprint": "other", "packs": ["<i>mine</i>"]}
    reply = send(client, "verify", json.dumps(edited))
    assert heading(reply) == "Not verified"
    assert "was edited" in said(reply) and "This is not the uploaded file" in said(reply)
    assert re.search(r"Recommendation ?natural soil ?compacted clay liner", said(reply))
    assert "<i>" not in reply.text and "--rules" not in reply.text and "Verified" not in reply.text


def test_a_pdf_that_lost_its_first_page_is_not_verified(client, result):
    pdf, cut = PdfWriter(clone_from=io.BytesIO(render(result, "pdf"))), io.BytesIO()
    pdf.remove_page(0, clean=True)
    pdf.write(cut)
    reply = send(client, "verify", cut.getvalue(), "cut.pdf")
    assert heading(reply) == "Not verified" and "The pages lack" in said(reply)


@pytest.mark.parametrize("task", ["verify", "design"])
@pytest.mark.parametrize("content", [b"", b"[1]", b"{", b"%PDF-1.7 cut short", b"\x00\xff\x01"])
def test_a_wrong_file_is_refused_by_its_own_name(client, task, content):
    reply = send(client, task, content, "wrong.json")
    assert reply.status_code == 422
    assert re.search(r"<p>wrong\.json", reply.text)
    assert "linerwise screen" not in reply.text


def test_the_servers_pack_applies_to_verifying_and_checking_but_not_comparing(tmp_path, monkeypatch):
    monkeypatch.setattr("linerwise.web.reviewer.compare.SECONDS", 0)
    pack = tmp_path / "mine"
    pack.mkdir()
    rule = "{id: mine.thick, says: Thick., then: {jurisdiction.minimum_thickness: 4 ft}, cites: 10D/summary}"
    (pack / "pack.yaml").write_text(f"format: 1\nrules: [{rule}]")
    with TestClient(create_app(tmp_path / "data", pack), base_url="http://127.0.0.1") as client:
        assert heading(send(client, "verify", render(linerwise.screen(DAIRY, rules=pack), "json"))) == "Verified"
        assert "the minimum is 48 in" in said(check(client, send(client, "design", SITE), "compacted_clay", "24"))
        compared = client.get("/review/compare?a=nrcs&b=uk")
        assert compared.status_code == 200 and "Thick." not in compared.text


def test_a_design_is_checked_again_and_again_from_one_upload(client):
    # Darcy: k (10 ft + 1 ft) / 1 ft. 5,000 gal/acre/day is 5.4e-6 cm/s, so the liner passes below k = 4.9e-7 cm/s.
    page = send(client, "design", SITE, "pond.yaml")
    for permeability, verdict in [
        ("4.8e-7", "meets"),
        ("5e-7", "fails"),
        ("4.8e-9 m/s", "meets"),
        ("", "undetermined"),
    ]:
        page = check(client, page, "compacted_clay", "12", permeability)
        assert heading(page).partition(": ")[2].startswith(verdict)
    assert "What is missing Permeability as specified" in said(page)
    assert "<b>" not in page.text


def test_another_jurisdiction_and_a_bare_membrane_thickness(client):
    page = send(client, "design", SITE, "pond.yaml")
    # Virginia demands 20 mils.
    assert heading(check(client, page, "synthetic", "15 mil", jurisdiction="us-va")).endswith("fails")
    assert "If you meant mils" in said(check(client, page, "synthetic", "15", jurisdiction="us-va"))


def test_the_sites_own_design_is_checked_at_once_and_its_faults_can_be_mended(client):
    reply = send(client, "design", SITE + "proposed: {option: clay, thickness: 6 in, permeability: 1e-7 cm/s}")
    assert heading(reply) == "Design as drawn, compacted clay liner: fails"
    assert 'value="6 in"' in reply.text and 'value="compacted_clay" selected' in reply.text
    reply = send(client, "design", SITE + "proposed: {option: clay, thickness: 6}")
    assert reply.status_code == 422 and 'id="proposed.thickness-fault"' in reply.text
    assert "sent.json:8: proposed.thicknes" in said(send(client, "design", SITE + "proposed: {thicknes: 6 in}"))


def test_a_fault_stands_by_its_field_and_nothing_typed_is_lost(client):
    reply = check(client, send(client, "design", SITE), "bentonite", "6 kg", "1e-7", jurisdiction="uk")
    assert reply.status_code == 422
    assert re.findall(r'id="([\w.]+)-fault"', reply.text) == ["proposed.thickness"]
    for kept in ('value="6 kg"', 'value="1e-7"', 'value="bentonite" selected', 'value="uk" selected'):
        assert kept in reply.text
    assert client.post("/review/design/check", data={"site": "[]"}).status_code == 422


def test_a_check_on_an_edited_result_says_so_on_each_page_and_in_its_pdf(client, result):
    edited = result.to_dict()
    edited["inputs"]["pond"]["liquid_depth"] = "3 ft"
    page = check(client, send(client, "design", json.dumps(edited)), "compacted_clay", "18", "1e-7")
    assert "sent.json, which was edited" in said(page)
    pdf = check(client, page, "compacted_clay", "18", "1e-7", action="pdf").content
    printed = " ".join(" ".join(each.extract_text() for each in PdfReader(io.BytesIO(pdf)).pages).split())
    assert "sent.json, which was edited" in printed and "Design as drawn" in printed
    assert "FROM AN EDITED FILE" in said(send(client, "verify", pdf, "check.pdf")).partition("Page one, as")[0]


def test_a_design_under_two_packs_is_held_to_both(client):
    page = send(client, "design", SITE + "jurisdiction: [us-va, uk]")
    shown = re.findall(r'value="(uk|us-va)" selected', page.text)
    checked = check(client, page, "compacted_clay", "24 in", "1e-8 cm/s", jurisdiction=[*shown, ""])
    # The UK asks for 1 m.
    assert shown == ["uk", "us-va"] and heading(checked).endswith("fails")
    assert re.search(r"Held to ?United Kingdom.*; Virginia", said(checked))
