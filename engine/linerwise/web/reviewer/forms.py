"""What the reviewer's forms share: their fields, their files, and the faults that stand beside them."""

from collections.abc import AsyncIterator, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated, Any

from fastapi import Depends, Request, Response
from starlette.datastructures import FormData

from linerwise.errors import LinerwiseError, Problem
from linerwise.explain.phrases import phrases
from linerwise.intake.site import Pack
from linerwise.language.jurisdictions import SEPARATOR
from linerwise.language.model import JURISDICTION, THIS
from linerwise.language.plan import Slot
from linerwise.units.measure import System
from linerwise.units.reading import with_unit
from linerwise.web.forms import texts_in
from linerwise.web.pages import page
from linerwise.web.uploads import MOST_UPLOAD_BYTES, named_as_sent, saved_in

Faults = Mapping[str, list[Problem]]


async def _form(request: Request) -> AsyncIterator[FormData]:
    async with request.form(max_part_size=MOST_UPLOAD_BYTES) as form:
        yield form


Sent = Annotated[FormData, Depends(_form)]


def words(name: str, /, **parts: object) -> str:
    return str(phrases("web/reviewer/words.yaml")[name]).format(**parts)


def refusal(name: str, /, **parts: object) -> LinerwiseError:
    return LinerwiseError(Problem(words(name, **parts)))


def reviewer_page(template: str, status: int = 200, **context: Any) -> Response:
    return page(f"reviewer/{template}", status, **{"faults": {}, "most_bytes": MOST_UPLOAD_BYTES, **context})


def typed_in(form: FormData) -> dict[str, str]:
    typed = {name: value.strip() for name, value in form.items() if isinstance(value, str)}
    packs = SEPARATOR.join(filter(None, texts_in(form, JURISDICTION)))
    return typed | {JURISDICTION: packs} if JURISDICTION in typed else typed


def quantity(typed: Mapping[str, str], key: str, unit: str) -> str:
    return with_unit(typed[key], unit) if typed.get(key) else ""


@dataclass(frozen=True)
class Field:
    """An input of the rules. `unit` is that of a bare number."""

    key: str
    text: str
    help: str
    choices: Mapping[str, str]
    unit: str

    @classmethod
    def of(cls, slot: Slot, units: System) -> "Field":
        fact, question = slot.fact, slot.fact.question
        assert question is not None
        text = question.question.replace(f"{{{THIS}}}", words("the_soil"))
        return cls(slot.key, text, question.help, fact.choices, fact.measure.unit(units) if fact.measure else "")


def by_field(problems: Iterable[Problem], fields: Collection[str], otherwise: str) -> Faults:
    """In the order of the fields, since the first gets the focus."""
    faults: dict[str, list[Problem]] = {name: [] for name in (*fields, otherwise)}
    for problem in problems:
        if problem.key in fields:
            faults[problem.key].append(Problem(problem.cause))
        else:
            faults[otherwise].append(problem)
    return {name: found for name, found in faults.items() if found}


@contextmanager
def without_pack_folder(pack: Pack) -> Iterator[None]:
    """A fault in the server's own rules names their file, and not where the server keeps it."""
    with named_as_sent(Path(pack)) if pack else nullcontext():
        yield


@contextmanager
def uploaded(form: FormData, field: str) -> Iterator[list[Path]]:
    """At least one file, in a folder that lasts as long as the block."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder, named_as_sent(Path(folder)):
        if not (paths := saved_in(Path(folder), form.getlist(field))):
            raise refusal("no_file")
        yield paths
