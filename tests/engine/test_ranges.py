"""Arithmetic and calculators on ranges cover every point inside them."""

import operator

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from linerwise.calculators.declare import formulas
from linerwise.inference import intervals
from linerwise.inference.calls import call
from linerwise.inference.values import FALSE, NO_NUMBER, OPEN, TRUE, Numbers

ends = st.integers(-8, 8).map(lambda n: n / 2)
ranges = st.tuples(ends, ends).map(sorted)


def numbers(low, high, present=TRUE):
    return Numbers(np.float64(low), np.float64(high), present)


def inside(low, high):
    return np.linspace(low, high, int((high - low) * 4) + 1)


@given(ranges, ranges)
@pytest.mark.parametrize(
    ("sign", "apply"), list(zip("+-*/", [operator.add, operator.sub, operator.mul, operator.truediv], strict=True))
)
def test_arithmetic(sign, apply, first, second):
    with np.errstate(all="ignore"):
        result = intervals.arithmetic(sign, numbers(*first), numbers(*second))
    for a in inside(*first):
        for b in inside(*second):
            if sign == "/" and b == 0:
                assert result.present is not TRUE
            else:
                assert result.low - 1e-12 <= apply(a, b) <= result.high + 1e-12


@given(ranges, ranges)
@pytest.mark.parametrize(
    ("sign", "apply"),
    [("<", operator.lt), ("<=", operator.le), (">", operator.gt), (">=", operator.ge), ("=", operator.eq)],
)
def test_comparison(sign, apply, first, second):
    outcomes = {bool(apply(a, b)) for a in inside(*first) for b in inside(*second)}
    expected = OPEN if len(outcomes) == 2 else TRUE if True in outcomes else FALSE
    assert intervals.compare(sign, numbers(*first), numbers(*second)) is expected


def test_values_within_a_billionth_are_equal():
    limit = numbers(1e-7 * 0.01, 1e-7 * 0.01)
    assert intervals.compare("<=", numbers(1.0000000005e-9, 1.0000000005e-9), limit) is TRUE
    assert intervals.compare("<=", numbers(1.000000002e-9, 1.000000002e-9), limit) is FALSE


def test_least_passes_over_what_may_have_no_value():
    assert intervals.function("least", [NO_NUMBER, numbers(3, 4)])[:2] == (3, 4)
    assert intervals.function("least", [numbers(1, 2, OPEN), numbers(3, 4)])[:3] == (1, 4, TRUE)
    assert intervals.function("greatest", [numbers(5, 6, OPEN), numbers(3, 4, OPEN)])[:3] == (3, 6, OPEN)


def test_method_a_has_no_answer_rather_than_a_negative_thickness():
    arguments = {"permeability": numbers(2, 2), "head": numbers(3, 3), "limit": numbers(1, 1)}
    assert call(formulas()["required_thickness"], arguments, TRUE).present is FALSE


def test_method_a_is_unbounded_where_a_range_reaches_the_limit():
    arguments = {"permeability": numbers(0.5, 2), "head": numbers(3, 3), "limit": numbers(1, 1)}
    assert call(formulas()["required_thickness"], arguments, TRUE)[:3] == (3, np.inf, OPEN)


def test_layers_of_uncertain_thickness():
    # The mean is least with much of the tight layer and little of the loose: 4 / (3/1 + 1/10).
    arguments = {"thicknesses": [numbers(1, 3), numbers(1, 3)], "permeabilities": [numbers(1, 1), numbers(10, 10)]}
    result = call(formulas()["equivalent_permeability"], arguments, TRUE)
    assert result[:2] == pytest.approx((4 / 3.1, 4 / 1.3))
