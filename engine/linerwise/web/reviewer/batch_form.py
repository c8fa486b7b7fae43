"""The form that starts a batch, read into an order for the worker."""

import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from starlette.datastructures import FormData

from linerwise.errors import LinerwiseError, Problem, SiteError, Unreadable
from linerwise.files.document import Document, read_document
from linerwise.files.text import check_encoding
from linerwise.intake.site import Pack, read_site
from linerwise.language.model import JURISDICTION, RuleSet
from linerwise.units.measure import System
from linerwise.web.reviewer.forms import Faults, Field, by_field, quantity, without_pack_folder, words
from linerwise.web.reviewer.jobs import OUTPUT, Job, Limits
from linerwise.web.uploads import named_as_sent, saved_in

FILES, ASSUME, FLOOR, ENCODING = "files", "assume", "floor_depth", "encoding"
LIQUID, DEPTH_UNIT = "pond.liquid_depth", "depth_unit"
_FIELD_OF_FLAG = {"--depth-unit": DEPTH_UNIT, "--encoding": ENCODING, "--floor-depth": FLOOR}

# What a log seldom says, and a verdict often needs.
ASSUMED_KEYS = (
    LIQUID,
    "waste.animal",
    "ground.bedrock",
    "ground.sensitive_aquifer",
    "ground.floodplain",
    "ground.permeable_sides",
    "layers.0.high_calcium",
    "layers.0.blocky",
    "borrow",
    "ground.can_relocate",
)


@dataclass(frozen=True)
class Order:
    """`assumed` is a site as typed: the uploaded one, if any, under the form's answers."""

    files: list[str]
    floor_depth: str | None
    depth_unit: str | None
    encoding: str | None
    jurisdiction: str | None
    units: System
    assumed: dict[str, Any]
    pack: Path | None
    output: Path
    limits: Limits


def assumed_fields(pack: Pack) -> list[Field]:
    plan = read_site({}, pack=pack).plan
    return [Field.of(plan.by_key[key], "us") for key in ASSUMED_KEYS]


def beside_their_remedies(faults: Faults) -> Faults:
    """A file's fault that one setting mends stands by that setting."""
    placed: dict[str, list[Problem]] = {}
    for name, problems in faults.items():
        for problem in problems:
            mending = (field for flag, field in _FIELD_OF_FLAG.items() if name == FILES and flag in str(problem))
            placed.setdefault(next(mending, name), []).append(problem)
    return placed


def keep_files(job: Job, form: FormData, earlier: Job | None) -> Faults:
    """A field left empty takes the earlier job's files, since no browser can fill it in again."""
    faults = {}
    for name in (FILES, ASSUME):
        try:
            job.files[name] = saved_in(job.folder / name, form.getlist(name))
        except LinerwiseError as error:
            faults[name] = list(error.problems)
            continue
        if earlier and not job.files[name] and not job.typed.get(f"drop_{name}"):
            job.files[name] = [Path(shutil.copy(path, job.folder / name)) for path in earlier.files.get(name, ())]
    return faults


def _quantity(typed: Mapping[str, str], key: str) -> str:
    return quantity(typed, key, typed.get(f"{key}.unit", "ft") if key in (FLOOR, LIQUID) else "")


def _assumed(job: Job, pack: Pack) -> dict[str, Any]:
    from linerwise.batch.assumed import Assumed

    answers = {key: answer for key in (*ASSUMED_KEYS, JURISDICTION) if (answer := _quantity(job.typed, key))}
    with named_as_sent(job.folder / ASSUME), without_pack_folder(pack):
        document = next((read_document(path, SiteError) for path in job.files.get(ASSUME, ())), Document("", {}))
        if isinstance(document.data, dict) and document.data.get("borings"):
            raise SiteError(Problem(words("assumed_borings", file=document.name)))
        # The file is read alone first, so that its faults are not laid at a field's door.
        own = Assumed.read(document, None, pack).site.data
        return read_site(own, answers, pack=pack).data


def read_order(job: Job, rules: RuleSet, pack: Pack, limits: Limits) -> tuple[Order, Faults]:
    """The order stands only if there are no faults."""
    from linerwise.batch.record_rows import read_floor_depth

    typed, faults, assumed = job.typed, dict[str, list[Problem]](), dict[str, Any]()
    if not job.files.get(FILES):
        faults[FILES] = [Problem(words("no_file"))]
    try:
        if floor := _quantity(typed, FLOOR):
            read_floor_depth(floor, rules)
    except SiteError as error:
        faults[FLOOR] = [Problem(each.cause) for each in error.problems]
    try:
        check_encoding(typed.get(ENCODING) or "utf-8")
    except Unreadable as cause:
        faults[ENCODING] = [Problem(str(cause))]
    try:
        assumed = _assumed(job, pack)
    except LinerwiseError as error:
        faults |= by_field(error.problems, [key for key in (*ASSUMED_KEYS, JURISDICTION) if typed.get(key)], ASSUME)
    order = Order(
        files=[path.name for path in job.files.get(FILES, ())],
        floor_depth=floor or None,
        depth_unit=typed.get(DEPTH_UNIT) or None,
        encoding=typed.get(ENCODING) or None,
        jurisdiction=typed.get(JURISDICTION) or None,
        units="si" if typed.get("units") == "si" else "us",
        assumed=assumed,
        pack=Path(pack).resolve() if pack else None,
        output=job.folder / OUTPUT,
        limits=limits,
    )
    return order, faults
