"""Changes to a site that answer no question. Each gives new data, which is not yet checked."""

from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from typing import Any

from linerwise.errors import Problem, SiteError, shorten
from linerwise.intake.boring import LAYERS, ROCK_DEPTH, WATER_DEPTH, Stratum
from linerwise.intake.cut import SIDES
from linerwise.intake.site import Site
from linerwise.intake.site_data import get_at, path_of, set_at
from linerwise.intake.site_model import BORINGS
from linerwise.interview.questions import progress_key
from linerwise.language.model import YES
from linerwise.units.printing import format_quantity

Data = dict[str, Any]

ESTIMATED = "estimated"


def padded(site: Site) -> Data:
    """A copy in which each list has the members that the plan takes it to have."""
    data = deepcopy(site.data)
    for name in lists_of(site):
        if not get_at(data, path_of(name)):
            set_at(data, path_of(name), [{} for _ in range(dict(site.plan.shape)[name])])
    return data


def lists_of(site: Site) -> dict[str, list[str]]:
    """The names of the members of each list that is in use."""
    labels = site.plan.names.labels
    used = ((name, count) for name, count in site.plan.shape if count and not (site.borings and name == LAYERS))
    return {name: [labels[f"{name}.{n}"] for n in range(count)] for name, count in used}


def with_member(site: Site, section: str) -> Data:
    data, counts = padded(site), dict(site.plan.shape)
    if section not in counts or (site.borings and section == LAYERS):
        raise SiteError(Problem("is not a list.", shorten(section)))
    set_at(data, (*path_of(section), counts[section]), {})
    set_at(data, path_of(progress_key(section)), None)
    return data


def without_member(site: Site, section: str, index: int) -> Data:
    data = deepcopy(site.data)
    members = get_at(data, path_of(section)) if section in lists_of(site) else None
    if not isinstance(members, list) or not 0 <= index < len(members):
        raise SiteError(Problem("has no such member. Reload the list.", shorten(section)))
    del members[index]
    if site.estimated:
        data[ESTIMATED] = list(_renumbered(site.estimated, section, index))
    return data


def _renumbered(keys: tuple[str, ...], section: str, removed: int) -> Iterator[str]:
    for key in keys:
        number, dot, rest = key.removeprefix(f"{section}.").partition(".")
        if not number.isdigit():
            yield key
        elif int(number) != removed:
            yield f"{section}.{int(number) - (int(number) > removed)}{dot}{rest}"


def with_texts(site: Site, texts: Mapping[str, str]) -> Data:
    """For keys that decide nothing, such as the name. An empty text removes its key."""
    data = deepcopy(site.data)
    for key, text in texts.items():
        set_at(data, path_of(key), text.replace("\r\n", "\n").strip() or None)
    return data


def has_layers(site: Site) -> bool:
    """Whether the ground is described from the floor down, which borings would replace."""
    from_the_floor = (get_at(site.data, path_of(key)) for key in (ROCK_DEPTH, WATER_DEPTH))
    return any(site.data.get(LAYERS) or ()) or any(from_the_floor)


def with_logs(site: Site, borings: Sequence[Data], estimated: Sequence[str]) -> Data:
    """`estimated` has the keys within the borings that are estimates."""
    data = deepcopy(site.data)
    replaced = [BORINGS]
    if borings and not site.borings:
        replaced += [LAYERS, ROCK_DEPTH, WATER_DEPTH, progress_key(LAYERS)]
        # A 'no' was said of other ground than these logs show.
        replaced += [] if site.answers.get(SIDES) == frozenset([YES]) else [SIDES]
    for key in replaced[1:]:
        set_at(data, path_of(key), None)
    set_at(data, (BORINGS,), list(borings) or None)
    kept = [each for each in site.estimated if not any(f"{each}.".startswith(f"{key}.") for key in replaced)]
    if [*kept, *estimated] != list(site.estimated):
        set_at(data, (ESTIMATED,), [*kept, *estimated] or None)
    return data


def with_sample(site: Site, stratum: Stratum) -> tuple[Data, str]:
    """With an empty sample from somewhere in the stratum, and that sample's key."""
    data, key = deepcopy(site.data), stratum.key.rsplit(".", 2)[0] + ".samples"
    key += f".{len(get_at(data, path_of(key)) or ())}"
    length = site.plan.rules.measures["length"]
    set_at(data, path_of(key), {"depth": format_quantity(stratum.top, stratum.base, length, site.units, 10)})
    return data, key


def as_measured(site: Site, keys: Sequence[str]) -> Data:
    """With these keys no longer among the estimates, and all else there as it was."""
    data, marks = deepcopy(site.data), list(site.estimated)
    for path in map(path_of, keys):
        for depth in range(1, len(path) + 1):
            if (mark := ".".join(map(str, path[:depth]))) in marks:
                marks.remove(mark)
                within = get_at(data, path[:depth]) if depth < len(path) else None
                parts = range(len(within)) if isinstance(within, list) else within or ()
                marks += [f"{mark}.{part}" for part in parts]
    if marks != list(site.estimated):
        set_at(data, (ESTIMATED,), marks or None)
    return data
