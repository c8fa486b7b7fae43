"""A saved site with its interview."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from linerwise.errors import LinerwiseError, Problem, SiteError
from linerwise.files.document import parse_document
from linerwise.intake.site import Pack
from linerwise.intake.site_text import fresh_text, revised_text
from linerwise.interview.core import Interview
from linerwise.report.templating import macros
from linerwise.web.store import Revision, Stale, Store


def describe(change: str, *details: Any) -> str:
    """A line of a site's history."""
    return str(getattr(macros("web/history.j2"), change)(*details))


def data_of(text: str) -> dict[str, Any]:
    data: dict[str, Any] = parse_document(text.encode(), "", SiteError).data
    return data


@dataclass(frozen=True)
class Session:
    store: Store
    saved: Revision
    pack: Pack

    @classmethod
    def open(cls, store: Store, site: str, pack: Pack) -> "Session":
        return cls(store, store.latest(site), pack)

    def reopened(self) -> "Session":
        return Session.open(self.store, self.saved.site, self.pack)

    @cached_property
    def interview(self) -> Interview:
        return Interview.of(data_of(self.saved.text), self.pack)

    @cached_property
    def faults(self) -> tuple[Problem, ...]:
        """Why it cannot be read, as when it needs a pack that this server lacks."""
        try:
            _ = self.interview.obstacles or self.interview.result
        except LinerwiseError as error:
            return error.problems
        return ()

    @property
    def has_draft(self) -> bool:
        return self.store.extra(self.saved.site, "draft") is not None

    @property
    def url(self) -> str:
        return f"/sites/{self.saved.site}"

    @property
    def next_step(self) -> str:
        """Once the ground is described."""
        return f"{self.url}/{'questions' if self.interview.screening_keys else 'review'}"

    def expect(self, seen: int) -> None:
        if seen != self.saved.revision:
            raise Stale

    def text_of(self, changed: Interview) -> str:
        text = revised_text(self.saved.text, changed.site.data) or fresh_text(changed.site.data)
        # What is past a file's limits could not be opened again.
        data_of(text)
        return text

    def save(self, changed: Interview, change: str, key: str = "") -> "Session":
        if changed.site.data == self.interview.site.data:
            return self
        saved = self.store.update(
            self.saved.site, self.saved.revision, changed.site.name, key, change, self.text_of(changed)
        )
        session = Session(self.store, saved, self.pack)
        vars(session)["interview"] = changed
        return session
