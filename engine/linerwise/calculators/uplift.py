"""Ground water lifting a liner off the sides of an empty pond, or a blanket off its floor."""

from typing import Annotated

import numpy as np

from linerwise.calculators.declare import FALLS, RISES, Arg, Array, Out, calculator


def slope_angle(slope: Array) -> Array:
    return np.arctan(1 / slope)


@calculator(Out("number", "FS"))
def uplift_safety_factor(
    saturated_unit_weight: Annotated[Array, Arg("unit_weight", "γsat", RISES)],
    thickness: Annotated[Array, Arg("length", "d", RISES)],
    slope: Annotated[Array, Arg("slope", "s", RISES)],
    water_head: Annotated[Array, Arg("length", "z", FALLS)],
    water_unit_weight: Annotated[Array, Arg("unit_weight", "γw", FALLS)],
) -> Array:
    return saturated_unit_weight * thickness * np.cos(slope_angle(slope)) / (water_head * water_unit_weight)


@calculator(Out("thickness", "d"))
def uplift_thickness(
    saturated_unit_weight: Annotated[Array, Arg("unit_weight", "γsat", FALLS)],
    slope: Annotated[Array, Arg("slope", "s", FALLS)],
    water_above_floor: Annotated[Array, Arg("length", "h", RISES)],
    safety_factor: Annotated[Array, Arg("number", "FS", RISES)],
    water_unit_weight: Annotated[Array, Arg("unit_weight", "γw", RISES)],
) -> Array:
    # The head is taken to the middle of the liner, so it grows by half of any thickness added.
    lift = safety_factor * water_unit_weight
    return lift * water_above_floor / (saturated_unit_weight * np.cos(slope_angle(slope)) - lift / 2)


@calculator(Out("number", "FS"))
def heave_safety_factor(
    saturated_unit_weight: Annotated[Array, Arg("unit_weight", "γsat", RISES)],
    thickness: Annotated[Array, Arg("length", "d", RISES)],
    water_above_floor: Annotated[Array, Arg("length", "h", FALLS, "not negative")],
    water_unit_weight: Annotated[Array, Arg("unit_weight", "γw", FALLS)],
) -> Array:
    return saturated_unit_weight * thickness / ((thickness + water_above_floor) * water_unit_weight)
