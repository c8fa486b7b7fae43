"""Gradation and plasticity indices."""

from typing import Annotated

import numpy as np

from linerwise.calculators.declare import ANY, FALLS, ONE_WAY, RISES, Arg, Array, Out, calculator

Sieves = Annotated[Array, Arg("percent", "sieves", shape="curve", x_measure="grain_size")]
Passing = Annotated[Array, Arg("percent", "P", RISES)]
WaterContent = Annotated[Array, Arg("percent", "w", ONE_WAY, "not negative")]
LiquidLimit = Annotated[Array, Arg("plasticity", "LL", ANY)]
PlasticLimit = Annotated[Array, Arg("plasticity", "PL", ANY)]


@calculator(Out("grain_size", "D"), written="the size at which P passes, interpolated on log size")
def grain_size(sieves: Sieves, passing: Passing) -> Array:
    sizes, shares = sieves.T
    if np.any(np.diff(shares) < 0):
        return np.full_like(passing, np.nan)
    # On a flat stretch of the curve, the smallest size that reaches the share.
    upper = np.clip(np.searchsorted(shares, passing * (1 - 1e-12)), 1, len(shares) - 1)
    rise = shares[upper] - shares[upper - 1]
    along = np.where(rise > 0, (passing - shares[upper - 1]) / np.where(rise > 0, rise, 1), 0)
    size = sizes[upper - 1] * (sizes[upper] / sizes[upper - 1]) ** along
    return np.where((passing >= shares[0] * (1 - 1e-12)) & (passing <= shares[-1] * (1 + 1e-12)), size, np.nan)


@calculator(Out("percent", "P"), written="the share that passes size D, interpolated on log size")
def percent_passing(sieves: Sieves, size: Annotated[Array, Arg("grain_size", "D", RISES)]) -> Array:
    sizes, shares = sieves.T
    beyond = shares[-1] if shares[-1] >= 1 else np.nan
    inside = np.clip(size, sizes[0], sizes[-1])
    at = np.where(np.isclose(size, inside, rtol=1e-9, atol=0), inside, size)
    passing = np.interp(np.log(at), np.log(sizes), shares, left=np.nan, right=beyond)
    return np.where(np.any(np.diff(shares) < 0), np.nan, passing)


@calculator(Out("percent", "P"), written="the share that passes the coarsest sieve no larger than D")
def least_passing(sieves: Sieves, size: Annotated[Array, Arg("grain_size", "D", RISES)]) -> Array:
    sizes, shares = sieves.T
    passing = np.append(0, shares)[np.searchsorted(sizes, size * (1 + 1e-9), side="right")]
    return np.where(np.any(np.diff(shares) < 0), np.nan, passing)


def _sieve(sieves: Array, passing: Array, step: int) -> Array:
    sizes, shares = sieves.T
    size = np.pad(sizes, 1, constant_values=np.nan)[np.searchsorted(shares, passing * (1 - 1e-12)) + step]
    return np.where(np.any(np.diff(shares) < 0), np.nan, size)


@calculator(Out("grain_size", "D"), written="the coarsest sieve that less than P passes")
def sieve_below(sieves: Sieves, passing: Passing) -> Array:
    return _sieve(sieves, passing, 0)


@calculator(Out("grain_size", "D"), written="the finest sieve that at least P passes")
def sieve_above(sieves: Sieves, passing: Passing) -> Array:
    return _sieve(sieves, passing, 1)


@calculator(Out("number", "Cu"))
def uniformity_coefficient(
    d10: Annotated[Array, Arg("grain_size", "D10", FALLS)], d60: Annotated[Array, Arg("grain_size", "D60", RISES)]
) -> Array:
    return d60 / d10


@calculator(Out("number", "Cc"))
def curvature_coefficient(
    d10: Annotated[Array, Arg("grain_size", "D10", FALLS)],
    d30: Annotated[Array, Arg("grain_size", "D30", RISES)],
    d60: Annotated[Array, Arg("grain_size", "D60", FALLS)],
) -> Array:
    return d30**2 / (d10 * d60)


@calculator(Out("number", "A"))
def activity(
    plasticity_index: Annotated[Array, Arg("plasticity", "PI", RISES, "not negative")],
    clay: Annotated[Array, Arg("percent", "clay", FALLS)],
) -> Array:
    return plasticity_index / clay


@calculator(Out("number", "IL", "any"))
def liquidity_index(water_content: WaterContent, liquid_limit: LiquidLimit, plastic_limit: PlasticLimit) -> Array:
    return (water_content - plastic_limit) / (liquid_limit - plastic_limit)


@calculator(Out("number", "Cr", "any"))
def consistency_index(water_content: WaterContent, liquid_limit: LiquidLimit, plastic_limit: PlasticLimit) -> Array:
    return (liquid_limit - water_content) / (liquid_limit - plastic_limit)
