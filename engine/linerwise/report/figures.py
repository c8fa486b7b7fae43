"""The charts of a full report. This finds what to draw and where; templates/figures/ draws it."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, cast

import numpy as np
from markupsafe import Markup

from linerwise.calculators.seepage import specific_discharge
from linerwise.calculators.slurry_seal import cake_seepage, falling_head_cake_seepage
from linerwise.inference.values import TRUE, Numbers
from linerwise.language.expressions import Call
from linerwise.report.axes import linear_axis
from linerwise.report.result import Result
from linerwise.report.templating import environment

MOST_SOILS_PLOTTED = 12
CHART_LEFT, CHART_RIGHT, CHART_TOP, CHART_BOTTOM = 70, 430, 15, 245

Context = dict[str, Any] | None


class Figure(NamedTuple):
    """One that is not complete had no room for all its labels."""

    name: str
    caption: str
    svg: Markup
    is_complete: bool


def draw_figures(result: Result) -> list[Figure]:
    drawings: dict[str, Callable[[Result], Context]] = {
        "groups": _groups,
        "seepage": _seepage,
        "sealing": _sealing,
    }
    contexts = {} if result.standalone else {name: context_of(result) for name, context_of in drawings.items()}
    return [drawn(name, context) for name, context in contexts.items() if context is not None]


def drawn(name: str, context: dict[str, Any]) -> Figure:
    module: Any = environment().get_template(f"figures/{name}.svg.j2").make_module(context)
    caption = Markup(module.caption).unescape().strip()
    return Figure(name, caption, Markup(str(module).strip()), getattr(module, "is_complete", True))


def known(result: Result, name: str) -> Numbers | None:
    """A number that the site has, leaving out inputs that were never answered."""
    if name not in result.site.plan.slots or not result.has_fact(name):
        return None
    value = cast(Numbers, result.evaluation.fact(name))
    return value if value.present is TRUE and math.isfinite(value.high) else None


def _groups(result: Result) -> Context:
    plan, soils = result.site.plan, []
    for subject, label in plan.names.labels.items():
        fines, plasticity = known(result, f"{subject}.fines"), known(result, f"{subject}.plasticity")
        if fines and plasticity and plasticity.high < plan.slots[f"{subject}.plasticity"].fact.high:
            soils.append((subject, label, fines, plasticity))
    if not soils:
        return None
    bounds = {name: parameter.value * 100 for name, parameter in plan.rules.parameters.items()}
    top = max(bounds["group_iv_plasticity"] * 1.5, *(float(soil[3].high) * 115 for soil in soils))
    x, y = linear_axis(100, CHART_LEFT, CHART_RIGHT), linear_axis(top, CHART_BOTTOM, CHART_TOP)
    points = [
        {
            "label": label,
            "group": result.wording.value(f"{subject}.group"),
            "box": (x(fines.low * 100), y(pi.high * 100), x(fines.high * 100), y(pi.low * 100)),
        }
        for subject, label, fines, pi in soils[:MOST_SOILS_PLOTTED]
    ]
    return {"x": x, "y": y, "bounds": bounds, "soils": points, "more_soils": len(soils) - len(points)}


def _seepage(result: Result) -> Context:
    """For the soil liner that is built, or else the natural soil, or else the clay that fell short."""
    option = result.fallback if known(result, f"{result.fallback}.specific_discharge") else "compacted_clay"
    natural = option == "natural_soil"
    permeability = known(
        result, "barrier.permeability" if option == result.fallback else f"{option}.design_permeability"
    )
    limit = known(result, limit_fact := "limit.specific_discharge" if natural else f"{option}.seepage_limit")
    head, along_fact = known(result, "pond.liquid_depth"), "barrier.thickness" if natural else f"{option}.thickness"
    thickness = known(result, along_fact)
    greatest = known(result, f"{option}.maximum_thickness")
    reach = max((float(value.high) for value in (thickness, greatest) if value), default=0.0)
    if not (permeability and limit and head and reach) or (option != result.fallback and result.missing):
        return None
    plan, units = result.site.plan, result.units
    along = plan.slots[f"{option}.thickness"].fact.measure
    rate = plan.rules.measures["seepage"]
    assert along is not None
    x = linear_axis(reach * 1.3 / along.factor(units), CHART_LEFT, CHART_RIGHT)
    depths = np.linspace(x.high / 200, x.high, 120)

    def seepage(depth: Any) -> Any:
        return specific_discharge(permeability.high, head.high, depth * along.factor(units)) / rate.factor(units)

    allowed = float(limit.low) / rate.factor(units)
    design = float(thickness.low if natural else thickness.high) / along.factor(units) if thickness else None
    y = linear_axis(max(allowed, seepage(design or x.high)) * 2, CHART_BOTTOM, CHART_TOP)
    return {
        "x": x,
        "y": y,
        "label": plan.rules.options[str(option)].label,
        "built": option == result.fallback,
        "x_unit": along.unit(units),
        "y_unit": rate.unit(units),
        "curve": " ".join(f"{x(d)},{y(v)}" for d, v in zip(depths, seepage(depths), strict=True) if v <= y.high),
        "permeability": result.wording.quantity(
            Numbers(permeability.high, permeability.high), plan.rules.measures["permeability"]
        ),
        "limit": {"at": y(allowed), "text": result.wording.value(limit_fact)},
        "design": design and {"x": x(design), "y": y(seepage(design)), "text": result.wording.value(along_fact)},
        "greatest": greatest and x(float(greatest.high) / along.factor(units)),
    }


def _sealing(result: Result) -> Context:
    """The slurry-seal model over time, at the high end of any range."""
    plan, evaluation = result.site.plan, result.evaluation
    limit = known(result, "barrier.seepage_limit")
    if not limit or not known(result, "slurry.constant_head_seepage"):
        return None
    call = cast(Call, plan.steps["slurry.constant_head_seepage"].branches[0].value)
    given = {name: evaluation.number(node).high for name, node in call.arguments}
    rate, days = plan.rules.measures["seepage"], plan.rules.measures["time"]
    times = np.linspace(0, given.pop("time"), 100)
    curves = [
        model(time=times, **given) / rate.factor(result.units) for model in (cake_seepage, falling_head_cake_seepage)
    ]
    allowed = float(limit.low) / rate.factor(result.units)
    x = linear_axis(times[-1] / days.factor(result.units), CHART_LEFT, CHART_RIGHT)
    y = linear_axis(max(allowed, curves[0][0]) * 1.15, CHART_BOTTOM, CHART_TOP)
    along = times / days.factor(result.units)
    return {
        "x": x,
        "y": y,
        "x_unit": days.unit(result.units),
        "y_unit": rate.unit(result.units),
        "curves": [" ".join(f"{x(t)},{y(v)}" for t, v in zip(along, curve, strict=True)) for curve in curves],
        "limit": {"at": y(allowed), "text": result.wording.value("barrier.seepage_limit")},
    }
