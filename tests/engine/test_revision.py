"""The short cuts that a long list of layers needs give what the long way gives."""

from functools import reduce
from itertools import pairwise

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from linerwise.audit.generate import SiteMaker
from linerwise.inference import intervals
from linerwise.inference.domains import whole_domain
from linerwise.inference.evaluation import Evaluation
from linerwise.inference.revision import Revision
from linerwise.inference.values import FALSE, OPEN, TRUE, Numbers
from linerwise.language.model import GOAL


def plain(value):
    """The ends mean nothing where there is no value."""
    return [np.asarray(each).tolist() for each in (*value[:-2], *value.present, value.awaited)] * bool(
        value.present.maybe
    )


def test_a_revision_is_a_fresh_evaluation_of_the_changed_answers(rules):
    sites, random, moved = list(SiteMaker(rules, 18, most_members=3).sites(40)), np.random.default_rng(18), 0
    for site, other in pairwise(sites):
        plan, earlier = site.plan, Evaluation(site.plan, site.values)
        names = sorted(plan.read_for([GOAL]) & plan.inputs.keys())
        for name in random.choice(names, 6):
            change = {name: other.values.get(name) or whole_domain(plan.slots[name].fact)}
            revised, fresh = Revision(earlier, change, [GOAL]), Evaluation(plan, site.values | change, [GOAL])
            facts = [step.slot.name for step in (*plan.steps_for([GOAL]), *plan.refusals)]
            assert repr([plain(revised.fact(each)) for each in facts]) == repr(
                [plain(fresh.fact(each)) for each in facts]
            )
            moved += any(plain(fresh.fact(each)) != plain(earlier.fact(each)) for each in facts)
    assert moved > 60


ENDS = st.floats(-100, 100).map(np.float64)
NUMBERS = st.builds(
    lambda ends, present, awaited: Numbers(min(ends), max(ends), present, np.bool_(awaited)),
    st.lists(ENDS, min_size=1, max_size=2),
    st.sampled_from([TRUE, TRUE, TRUE, OPEN, FALSE]),
    st.booleans(),
)


@given(st.lists(NUMBERS, min_size=1, max_size=5))
def test_a_sum_is_its_terms_added_in_turn(terms):
    in_turn = reduce(lambda a, b: intervals.arithmetic("+", a, b), terms)
    assert plain(intervals.function("sum", terms)) == plain(in_turn)
