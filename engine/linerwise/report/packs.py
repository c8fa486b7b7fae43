"""What a report says of the packs that override a shipped rule."""

from linerwise.explain.phrases import listed, phrase
from linerwise.language.overriding import Override, overrides_in
from linerwise.language.plan import Plan

# Of each kind, a first page names this many.
MOST_NAMED = 4


def overriding(plan: Plan, most: int | None = MOST_NAMED) -> list[str]:
    """A sentence for each such pack."""
    overrides, sentences = overrides_in(plan), []
    for pack in plan.rules.in_force:
        parts = []
        for kind in ("rule", "parameter", "words"):
            if names := [*{_named(each): 0 for each in overrides if (each.pack, each.kind) == (pack.name, kind)}]:
                rest = [phrase("overrides.more", count=len(names) - most)] if most and names[most:] else []
                parts.append(phrase(f"overrides.{kind}", s="s" * bool(names[1:]), names=listed(names[:most] + rest)))
        if parts:
            sentences.append(phrase("overrides.pack", pack=pack.name, what=phrase("and_last").join(parts)))
    return sentences


def _named(override: Override) -> str:
    return phrase("overrides.value", **override._asdict()) if override.now else override.name
