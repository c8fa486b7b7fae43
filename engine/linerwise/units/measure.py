"""A kind of quantity: its dimension, how it is typed and the units it is shown in."""

from dataclasses import dataclass
from typing import Literal

from linerwise.units.currency import DOLLARS
from linerwise.units.dates import DATE_DIMENSION
from linerwise.units.registry import Dimension, read_unit

System = Literal["us", "si"]
Style = Literal["plain", "percent", "points", "slope", "angle", "weight", "date"]
Direction = Literal["up", "down", "nearest"]

# Two values within this relative distance are equal, so that a change of units never moves a verdict.
TOLERANCE = 1e-9


@dataclass(frozen=True)
class Measure:
    """`style` points is a percentage written without its sign; weight also takes a mass for a force.

    A report gives `figures` significant ones, or a multiple of `si_step`. It rounds a result the way of `round`, and a
    parameter the way of `round_limits`. In a formula it uses the units of the measure `worked_as`."""

    name: str
    noun: str
    us: str
    si: str
    example: str
    style: Style = "plain"
    apart: bool = False
    figures: int = 3
    si_step: float = 0
    round: Direction = "nearest"
    round_limits: Direction = "nearest"
    worked_as: str = ""

    @property
    def is_money(self) -> bool:
        return DOLLARS in self.si

    @property
    def is_date(self) -> bool:
        return self.style == "date"

    @property
    def dimension(self) -> Dimension:
        return DATE_DIMENSION if self.is_date else read_unit(self.si).dimension

    def unit(self, system: System) -> str:
        return self.us if system == "us" else self.si

    def factor(self, system: System) -> float:
        """The SI value of one shown unit."""
        return read_unit("%" if self.style == "points" else self.unit(system)).factor
