"""Running a stored result again, and telling an edited result from changed rules."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from linerwise.errors import LinerwiseError, Location, Problem, SiteError, Unreadable, shorten
from linerwise.files.document import Document
from linerwise.files.json_keys import repeated_keys
from linerwise.files.text import decode, read_limited
from linerwise.intake.site import Pack, read_site
from linerwise.intake.site_data import as_text
from linerwise.language.loader import load_rules
from linerwise.report.differences import Difference, differences_of_substance, every_difference
from linerwise.report.formats import document_body, to_pdf
from linerwise.report.model import Report
from linerwise.report.report_pdf import Additions, ReportPdf, is_pdf, read_pdf
from linerwise.report.result import RESULT_FORMAT, Result, digest, plain_number
from linerwise.report.screening import screen_site
from linerwise.version import VERSION

MOST_RESULT_BYTES = 20 * 1024 * 1024
_NO_RESULT = "is not a result. Make one with: linerwise screen SITE --format json"


@dataclass(frozen=True)
class Verification:
    """`unprinted` has what a PDF's pages should say and do not. It is None where they were not compared."""

    stored_version: str
    stored_packs: list[str]
    digest_matches: bool
    same_rules: bool
    same_version: bool
    differences: list[Difference]
    refusal: str = ""
    is_pdf: bool = False
    unprinted: list[str] | None = None
    result: Result | None = None
    additions: Additions | None = None

    @property
    def edited(self) -> bool:
        unexplained = self.same_rules and self.same_version and bool(self.differences or self.refusal)
        return unexplained or not self.digest_matches or bool(self.unprinted)

    @property
    def corrected(self) -> bool:
        """Whether the file is as an earlier release wrote it, and this one answers otherwise."""
        return not self.edited and bool(self.differences) and _numbered(self.stored_version) < _numbered(VERSION)

    @property
    def passed(self) -> bool:
        return not (self.edited or self.differences or self.refusal)


def _numbered(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d{1,9}", version)]


def read_result(path: Path) -> tuple[dict[str, Any], ReportPdf | None]:
    try:
        raw = read_limited(path, MOST_RESULT_BYTES)
        if len(raw) > MOST_RESULT_BYTES:
            raise Unreadable("is larger than the limit of 20 MB. Check that it is the right file.")
        pdf = read_pdf(raw, MOST_RESULT_BYTES) if is_pdf(raw) else None
        raw = pdf.result if pdf else raw
        if raw.startswith((b"PK", b"\x89PNG", b"\xff\xd8", b"\xd0\xcf")):
            raise Unreadable(_NO_RESULT)
        # Other programs write 18 as 18.0; that is no edit.
        stored = json.loads(text := decode(raw).text, parse_float=lambda number: plain_number(float(number)))
        if repeated := repeated_keys(text):
            raise Unreadable(f"gives '{shorten(repeated[0].key)}' twice, and so was edited. Ask for the original.")
        needed = {"inputs": dict, "rules": dict, "version": str, "name": str, "units": str}
        if isinstance(stored, dict) and stored.get("format", RESULT_FORMAT) != RESULT_FORMAT:
            raise Unreadable(f"is not in format {RESULT_FORMAT}, which this release reads. Upgrade Linerwise.")
        if not isinstance(stored, dict) or not all(isinstance(stored.get(k), kind) for k, kind in needed.items()):
            raise Unreadable(_NO_RESULT)
        digest(stored)
        return stored, pdf
    except json.JSONDecodeError as fault:
        cause = f"is not valid JSON ({fault.msg}). Make a result with: linerwise screen SITE --format json"
        raise LinerwiseError(Problem(cause, location=Location(str(path), fault.lineno))) from None
    except (ValueError, RecursionError) as fault:
        cause = str(fault) if isinstance(fault, Unreadable) else "is too deep or too large to be a result."
        raise LinerwiseError(Problem(cause, location=Location(str(path)))) from None


def _must_print(result: Result) -> list[str]:
    return [line.strip() for line in document_body(Report(result), "compared.j2").splitlines()]


def verify(path: Path, pack: Pack = None) -> Verification:
    stored, pdf = read_result(path)
    now: dict[str, Any] = {}
    refusal, result = "", None
    try:
        encoding = stored.get("guessed_encoding")
        # A site with no name of its own took that of its file, if it had one.
        document = Document(
            stored["name"] and f"{stored['name']}.yaml", as_text(stored["inputs"]), guessed_encoding=encoding
        )
        site = read_site(document, pack=pack, with_borings=True)
        if pack and isinstance(called := stored["rules"].get("own_pack"), str):
            # Reports print the pack's name, and the reviewer's copy may lie in a folder of another.
            site = read_site(document, rules=load_rules(site.jurisdiction, pack, called), with_borings=True)
        result = screen_site(site, "si" if stored["units"] == "si" else "us")
        now = result.to_dict()
    except SiteError as error:
        refusal = "; ".join(f"{problem.key}: {problem.cause}" for problem in error.problems)
    same_rules = bool(now) and stored["rules"].get("fingerprint") == now["rules"]["fingerprint"]
    same_version = stored["version"] == VERSION
    compare = every_difference if same_rules and same_version else differences_of_substance
    differences = compare(stored, now) if now else []
    packs = stored["rules"].get("packs")
    unprinted = pdf.lacks(_must_print(result)) if pdf and result and same_rules and same_version else None
    is_whole = unprinted == [] and not differences
    return Verification(
        stored_version=stored["version"],
        stored_packs=[str(name) for name in packs] if isinstance(packs, list) else [],
        digest_matches=stored.get("digest") == digest(stored),
        same_rules=same_rules,
        same_version=same_version,
        differences=differences,
        refusal=refusal,
        is_pdf=pdf is not None,
        result=result,
        unprinted=unprinted,
        additions=pdf.beyond(read_pdf(to_pdf(Report(result)), MOST_RESULT_BYTES))
        if pdf and result and is_whole
        else None,
    )
