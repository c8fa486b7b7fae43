"""The site whose design is to be checked. It travels in the form, so the server keeps nothing."""

from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from linerwise.errors import LinerwiseError, Location, Problem, SiteError, Unreadable, printable
from linerwise.files.document import Document, read_document
from linerwise.files.text import read_limited
from linerwise.intake.site import Pack, Site, read_site, site_document
from linerwise.intake.site_data import as_text, get_at, path_of, set_at
from linerwise.intake.site_model import LONGEST_NAME, LONGEST_NOTES
from linerwise.report.report_pdf import is_pdf
from linerwise.report.screening import screen_site
from linerwise.report.verification import read_result, verify
from linerwise.web.reviewer.forms import refusal, words

OPTION = "proposed.option"
DRAWN = (OPTION, "proposed.thickness", "proposed.permeability")

Standing = Literal["site_file", "verified", "edited", "unverified"]


class Submission(BaseModel):
    """`inputs` lack the design, which the form's fields give."""

    file: str
    standing: Standing
    inputs: dict[str, Any]
    guessed_encoding: str | None

    @classmethod
    def carried(cls, text: str) -> "Submission":
        try:
            return cls.model_validate_json(text)
        except ValidationError:
            raise refusal("site_lost") from None

    @property
    def doubt(self) -> str:
        return words(self.standing, file=self.file) if self.standing in ("edited", "unverified") else ""

    def site(self, settings: dict[str, str], pack: Pack) -> Site:
        """Any doubt goes into its notes. An edit goes into its name too, which page one and a verification show."""
        inputs = as_text(self.inputs)
        if self.doubt:
            inputs["notes"] = f"{self.doubt} {inputs.get('notes') or ''}".strip()[:LONGEST_NOTES]
        if self.standing == "edited":
            inputs["name"] = words("edited_name", name=inputs.get("name") or "").strip()[:LONGEST_NAME]
        document = Document("", inputs, guessed_encoding=self.guessed_encoding)
        return read_site(document, settings, pack=pack, with_borings=True)


def _is_a_result(path: Path) -> bool:
    with suppress(LinerwiseError):
        return bool(read_result(path))
    with suppress(Unreadable):
        return is_pdf(read_limited(path))
    return False


def _of_result(path: Path, pack: Pack) -> tuple[Document, Standing]:
    outcome = verify(path, pack)
    if outcome.result is None:
        cause = words("inputs_refused_edited" if outcome.edited else "inputs_refused", refusal=outcome.refusal)
        raise SiteError(Problem(cause, location=Location(str(path))))
    site = outcome.result.site
    inputs = site.data | {"name": site.name[:LONGEST_NAME], "units": outcome.result.units}
    document = Document(str(path), inputs, guessed_encoding=site.guessed_encoding)
    return document, "verified" if outcome.passed else "edited" if outcome.edited else "unverified"


def read_submission(path: Path, pack: Pack) -> tuple[Submission, dict[str, str]]:
    """With the design that the file proposes, as typed: a fault in that can be mended in the form."""
    standing: Standing = "site_file"
    if _is_a_result(path):
        document, standing = _of_result(path, pack)
    else:
        document = site_document(read_document(path, SiteError))
    inputs, drawn = deepcopy(document.data), {key: get_at(document.data, path_of(key)) for key in DRAWN}
    for key in DRAWN:
        set_at(inputs, path_of(key), None)
    site = screen_site(read_site(replace(document, data=inputs), pack=pack, with_borings=True)).site
    inputs["name"] = site.name[:LONGEST_NAME]
    submission = Submission(
        file=path.name, standing=standing, inputs=as_text(inputs), guessed_encoding=site.guessed_encoding
    )
    return submission, {key: printable(str(typed)) for key, typed in drawn.items() if typed is not None}
