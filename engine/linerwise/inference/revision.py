"""An evaluation with a few other answers, which works out again only what they reach."""

from collections.abc import Iterable, Mapping

from linerwise.inference.evaluation import Evaluation
from linerwise.inference.values import Value
from linerwise.language.plan import Step


class Revision(Evaluation):
    """`earlier` is of one site. Conflicts among the rules that are not run again are not found again."""

    def __init__(self, earlier: Evaluation, changes: Mapping[str, Value], goals: Iterable[str]) -> None:
        self._earlier, self._changed = earlier, earlier.plan.reached_by(changes)
        super().__init__(earlier.plan, {**earlier.answers, **changes}, goals)

    def _take(self, steps: Iterable[Step]) -> None:
        earlier = self._earlier
        for step in steps:
            name = step.slot.name
            if name in self._changed or name not in earlier.outcomes or not earlier.columnar:
                super()._take([step])
            else:
                self.values[name], self.outcomes[name] = earlier.values[name], earlier.outcomes[name]
