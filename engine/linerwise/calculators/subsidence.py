"""A column of fill subsiding under its own weight."""

from typing import Annotated

import numpy as np

from linerwise.calculators.declare import FALLS, RISES, Arg, Array, Out, calculator

FIT_DEGREE = 4
SLOPE_SAMPLES = 100

UnitWeight = Annotated[Array, Arg("unit_weight", "γ")]
Depth = Annotated[Array, Arg("length", "L")]
TestPoints = Annotated[Array, Arg("percent", "points", shape="curve", x_measure="high_stress")]
ReferenceStress = Annotated[Array, Arg("high_stress", "σ1")]


@calculator(Out("high_stress", "M"))
def constrained_modulus(
    modulus: Annotated[Array, Arg("high_stress", "E", RISES)],
    poisson_ratio: Annotated[Array, Arg("number", "ν", RISES, "not negative")],
) -> Array:
    return modulus * (1 - poisson_ratio) / ((1 + poisson_ratio) * (1 - 2 * poisson_ratio))


@calculator(Out("length", "ΔL"))
def linear_column_subsidence(
    unit_weight: Annotated[Array, Arg("unit_weight", "γ", RISES)],
    depth: Annotated[Array, Arg("length", "L", RISES)],
    constrained_modulus: Annotated[Array, Arg("high_stress", "M", FALLS)],
) -> Array:
    return unit_weight * depth**2 / (2 * constrained_modulus)


@calculator(Out("length", "ΔL"), written="L × Σ n × an × (γ × L / σ1)^n / (n + 1)")
def column_subsidence(
    unit_weight: UnitWeight,
    depth: Depth,
    coefficients: Annotated[Array, Arg("number", "an", RISES, "any", "list")],
    reference_stress: ReferenceStress,
) -> Array:
    stress = unit_weight * depth / reference_stress
    strain = sum(n * a * stress**n / (n + 1) for n, a in enumerate(coefficients, 1))
    # Where more stress gives less strain, the polynomial has left the data that it was fitted to.
    rising = np.ones_like(stress, dtype=bool)
    for share in np.linspace(0, 1, SLOPE_SAMPLES):
        rising = rising & (sum(n * a * (share * stress) ** (n - 1) for n, a in enumerate(coefficients, 1)) >= 0)
    return np.where((strain < 1) & rising, depth * strain, np.nan)


def _fit(test_points: Array) -> "np.polynomial.Polynomial":
    stress, strain = test_points.T
    if len(stress) <= FIT_DEGREE:
        return np.polynomial.Polynomial([np.nan] * (FIT_DEGREE + 1))
    return np.polynomial.Polynomial.fit(stress, strain, FIT_DEGREE)


@calculator(
    Out("number", "m", "any"),
    written="the least slope of the fitted quartic over the tested range, over the mean slope",
)
def least_fitted_slope(test_points: TestPoints) -> Array:
    stress, strain = test_points.T
    slopes = _fit(test_points).deriv()(np.linspace(stress[0], stress[-1], 400))
    return np.asarray(slopes.min() * np.ptp(stress) / np.ptp(strain))


@calculator(Out("high_stress", "σmax"), written="the highest stress among the points")
def highest_test_stress(test_points: TestPoints) -> Array:
    return np.asarray(test_points[-1, 0])


@calculator(
    Out("length", "ΔL"),
    written="L × Σ n × an × (γ × L)^n / (n + 1), with an from a least-squares quartic through the points",
)
def fitted_column_subsidence(unit_weight: UnitWeight, depth: Depth, test_points: TestPoints) -> Array:
    # The sum equals the strain at the base less the mean strain down the column.
    fit, stress = _fit(test_points), unit_weight * depth
    area = fit.integ()
    subsidence: Array = depth * (fit(stress) - (area(stress) - area(0)) / stress)
    return subsidence
