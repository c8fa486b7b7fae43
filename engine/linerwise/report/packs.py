"""What a report says of the packs that override a shipped rule."""

from linerwise.explain.phrases import listed, phrase
from linerwise.explain.plain import says_plainly
from linerwise.language.overriding import Override, overrides_in
from linerwise.language.plan import Plan

# Of each kind, a first page names this many.
MOST_NAMED = 4


def overriding(plan: Plan, most: int | None = MOST_NAMED) -> list[str]:
    """A line for each such pack."""
    overrides, sentences = overrides_in(plan), []
    for pack in plan.rules.in_force:
        own, parts = [each for each in overrides if each.pack == pack.name], []
        for kind in ("rule", "parameter", "words"):
            if names := [*{_named(each): 0 for each in own if each.kind == kind}]:
                rest = [phrase("overrides.more", count=len(names) - most)] if most and names[most:] else []
                parts.append(phrase(f"overrides.{kind}", s="s" * bool(names[1:]), names=listed(names[:most] + rest)))
        if parts:
            named = phrase("overrides.pack", pack=pack.name, what=phrase("and_last").join(parts))
            sentences.append(" ".join([named, *_in_words(plan, own)]))
    return sentences


def _in_words(plan: Plan, overrides: list[Override]) -> list[str]:
    """Of a lone override, since a name tells a reader little."""
    if overrides[1:] or (override := overrides[0]).kind == "words":
        return []
    if override.kind == "parameter":
        return [phrase("overrides.label", label=plan.rules.parameters[override.name].label)]
    every = [*plan.rules.rules.values(), *plan.rules.replaced.values()]
    old, new = (next(r for r in every if name in (r.id, r.group)) for name in (override.name, override.by))
    return [phrase("overrides.says", old=says_plainly(plan, old), new=says_plainly(plan, new))]


def _named(override: Override) -> str:
    return phrase("overrides.value", **override._asdict()) if override.now else override.name
