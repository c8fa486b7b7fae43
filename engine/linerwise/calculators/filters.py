"""The coarsest soil that holds another back, by its D15. A base soil's figures are those of the part without gravel."""

from typing import Annotated

import numpy as np

from linerwise.calculators.declare import FALLS, ONE_WAY, RISES, Arg, Array, Out, calculator

BaseSize = Annotated[Array, Arg("grain_size", "D85", RISES, "not negative")]
Factor = Annotated[Array, Arg("number", "n", RISES)]
_LIMIT = Out("grain_size", "D15")


@calculator(Out("percent", "A"))
def regraded_fines(
    fines: Annotated[Array, Arg("percent", "P200", RISES, "not negative")],
    passing_no_4: Annotated[Array, Arg("percent", "P4", FALLS)],
) -> Array:
    return fines / passing_no_4


@calculator(_LIMIT)
def fine_soil_filter_limit(
    d85: BaseSize, factor: Factor, least_limit: Annotated[Array, Arg("grain_size", "Dmin", RISES)]
) -> Array:
    return np.maximum(factor * d85, least_limit)


@calculator(_LIMIT)
def silty_sand_filter_limit(
    fines: Annotated[Array, Arg("percent", "A", FALLS, "not negative")],
    d85: BaseSize,
    silt_limit: Annotated[Array, Arg("grain_size", "C", ONE_WAY)],
    factor: Factor,
    silt_fines: Annotated[Array, Arg("percent", "A2", RISES)],
    fines_span: Annotated[Array, Arg("percent", "ΔA", FALLS)],
) -> Array:
    return (silt_fines - fines) / fines_span * (np.maximum(factor * d85, silt_limit) - silt_limit) + silt_limit


@calculator(_LIMIT)
def sand_filter_limit(d85: BaseSize, factor: Factor) -> Array:
    return factor * d85
