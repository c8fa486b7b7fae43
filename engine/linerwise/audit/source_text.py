"""A source's text, split into its listed sections, and the numbers that each prints."""

import re
from collections.abc import Iterator, Mapping

from linerwise.errors import Unreadable
from linerwise.language.schema import SourcePart
from linerwise.units.dates import dates_in
from linerwise.units.numerals import read_number, tidy

# A table's caption may come after it.
CAPTION_REACH = 700

_ONES = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_WORDS = {word: n for n, word in enumerate(f"{_ONES} seventeen eighteen nineteen".split(), 1)}
_TENS_IN_ORDER = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
_WORDS |= {word: 10 * n for n, word in enumerate(_TENS_IN_ORDER, 2)}
_PARTS = {"half": 2, "third": 3, "quarter": 4, "fourth": 4, "eighth": 8, "tenth": 10, "sixteenth": 16}
_SMALL = "|".join(_WORDS)
# As a statute writes "two thousand five hundred".
_LARGE = re.compile(
    rf"(?<![\w-])(?=(?:{_SMALL}) (?:thousand|hundred))(?:({_SMALL}) thousand ?)?(?:({_SMALL}) hundred ?)?({_SMALL})?\b"
)
# A copy that has lost its superscripts prints "1 x 10-6".
_FLAT_POWER = re.compile(r"(?<=\d) ?x ?10 ?-(?=\d)")
# The last dot of a row that leads to a figure is no decimal point.
_LEADER = re.compile(r"\.{3,}")
_NUMERAL = re.compile(
    r"(?<![\d.])(?:\d+/\d+|(?:\d{1,3}(?:,\d{3})+|\d*\.\d+|\d+)(?: ?x ?10 ?\^ ?-?\d+|e-?\d+)?|10\^-?\d+)"
)


def plain(text: str) -> str:
    """Lower case, without Markdown or LaTeX marks."""
    text = re.sub(r"\\times", "x", text)
    return tidy(re.sub(r"[*#$\\{}]|</?\w+>", "", text))


def numbers_in(text: str) -> Iterator[float]:
    """Dates come first, so that the first number in a date alone is that date, and not its year."""
    yield from dates_in(text)
    text = _FLAT_POWER.sub(" x 10^-", _LEADER.sub(" ", text))
    for words in _LARGE.findall(text):
        yield sum(_WORDS.get(word, 0) * scale for word, scale in zip(words, (1000, 100, 1), strict=True))
    text = _LARGE.sub(" ", text)
    for numeral in _NUMERAL.findall(text):
        try:
            yield read_number(numeral.replace(" ", ""))
            yield from map(float, numeral.split("/") if "/" in numeral else ())
        except (Unreadable, ValueError):
            continue
    yield from (float(power.replace("10^", "1e")) for power in re.findall(r"10\^-?\d{1,2}\b", text))
    for first, second in re.findall(r"\b([a-z]+)(?:-([a-z]+))?", text):
        if first in _WORDS:
            yield _WORDS[first] / _PARTS[second] if second in _PARTS else _WORDS[first] + _WORDS.get(second, 0)


def _bare(text: str) -> str:
    return " ".join(re.sub(r"[*#]", "", text).replace("–", "-").split())


def _heading_lines(heading: str, lines: list[str]) -> list[int]:
    """The lines that are the heading; failing that, those that start with it; failing that, hold it."""
    words = re.escape(_bare(heading))
    for pattern in (rf"^(?:\(\w\) )?{words}$", rf"^(?:\(\w\) )?{words}(?!\w)", rf"{words}(?!\w)"):
        for flags in (re.NOFLAG, re.IGNORECASE):
            if found := [n for n, line in enumerate(lines) if re.search(pattern, line, flags)]:
                return found
    return []


def split_sections(text: str, sections: Mapping[str, SourcePart]) -> dict[str, str]:
    """The text of each section that is found: from its heading to the next section's."""
    bare, lines = [_bare(line) for line in text.splitlines()], [plain(line) for line in text.splitlines()]
    starts = {key: _heading_lines(part.find or part.title, bare) for key, part in sections.items()}
    # A table or figure sits inside a section, and does not end it.
    insets = {key for key, part in sections.items() if re.match(r"(?i)table|figure", part.find or part.title)}
    found = {}
    for key, own in starts.items():
        ends = sorted(
            n for other, at in starts.items() if other != key and (key in insets or other not in insets) for n in at
        )
        spans = [" ".join(lines[start : next((end for end in ends if end > start), None)]) for start in own]
        before = [" ".join(lines[max(start - 40, 0) : start])[-CAPTION_REACH:] for start in own if key in insets]
        if own:
            found[key] = " ".join([*before, *spans])
    return found
