"""Darcy flow through a liner or natural soil under ponded liquid."""

from collections.abc import Mapping
from typing import Annotated

import numpy as np

from linerwise.calculators.declare import FALLS, ONE_WAY, RISES, Arg, Array, Out, calculator


@calculator(Out("seepage", "v"))
def specific_discharge(
    permeability: Annotated[Array, Arg("permeability", "k", RISES)],
    head: Annotated[Array, Arg("length", "H", RISES, "not negative")],
    thickness: Annotated[Array, Arg("length", "d", FALLS)],
) -> Array:
    return permeability * (head + thickness) / thickness


@calculator(Out("thickness", "d"))
def required_thickness(
    permeability: Annotated[Array, Arg("permeability", "k", RISES)],
    head: Annotated[Array, Arg("length", "H", RISES, "not negative")],
    limit: Annotated[Array, Arg("seepage", "v", FALLS)],
) -> Array:
    return permeability * head / (limit - permeability)


@calculator(Out("permeability", "k"))
def required_permeability(
    limit: Annotated[Array, Arg("seepage", "v", RISES)],
    head: Annotated[Array, Arg("length", "H", FALLS, "not negative")],
    thickness: Annotated[Array, Arg("length", "d", RISES)],
) -> Array:
    return limit * thickness / (head + thickness)


def _largest_weighted_mean(values: Array, least_weights: Array, most_weights: Array) -> Array:
    """Weigh most what lies above the mean, and repeat. Each round settles at least one item."""
    weights = least_weights
    for _ in range(len(values) + 1):
        mean = (weights * values).sum(axis=0) / weights.sum(axis=0)
        better = np.where(values >= mean, most_weights, least_weights)
        if np.array_equal(better, weights):
            break
        weights = better
    return np.asarray(mean)


def _equivalent_bounds(low: Mapping[str, Array], high: Mapping[str, Array]) -> tuple[Array, Array]:
    # A thicker layer raises or lowers the mean, by whether it is looser or tighter than the rest.
    thinnest, thickest = low["thicknesses"], high["thicknesses"]
    most_resistance = _largest_weighted_mean(1 / low["permeabilities"], thinnest, thickest)
    least_resistance = -_largest_weighted_mean(-1 / high["permeabilities"], thinnest, thickest)
    return 1 / most_resistance, 1 / np.abs(least_resistance)


@calculator(Out("permeability", "k", "positive"), bounds=_equivalent_bounds)
def equivalent_permeability(
    thicknesses: Annotated[Array, Arg("length", "D", shape="list")],
    permeabilities: Annotated[Array, Arg("permeability", "k", RISES, shape="list")],
) -> Array:
    resistance = sum(depth / k for depth, k in zip(thicknesses, permeabilities, strict=True))
    return np.divide(sum(thicknesses), resistance)


@calculator(Out("velocity", "vs"))
def seepage_velocity(
    specific_discharge: Annotated[Array, Arg("seepage", "v", RISES)],
    porosity: Annotated[Array, Arg("percent", "n", FALLS)],
) -> Array:
    return specific_discharge / porosity


@calculator(Out("long_time", "t"))
def travel_time(
    specific_discharge: Annotated[Array, Arg("seepage", "v", FALLS)],
    porosity: Annotated[Array, Arg("percent", "n", RISES)],
    thickness: Annotated[Array, Arg("length", "d", RISES)],
) -> Array:
    return thickness * porosity / specific_discharge


@calculator(Out("length", "x", "positive"))
def further_thickness(
    permeability: Annotated[Array, Arg("permeability", "k", RISES)],
    thickness: Annotated[Array, Arg("length", "D", ONE_WAY)],
    further_permeability: Annotated[Array, Arg("permeability", "kx", RISES)],
    head: Annotated[Array, Arg("length", "H", RISES, "not negative")],
    limit: Annotated[Array, Arg("seepage", "v", FALLS)],
) -> Array:
    # From v = (H + D + x) / (D / k + x / kx).
    return (head + thickness - limit * thickness / permeability) / (limit / further_permeability - 1)
