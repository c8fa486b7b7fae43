"""A saved site with its interview."""

from dataclasses import dataclass
from typing import Any

from linerwise.errors import SiteError
from linerwise.files.document import parse_document
from linerwise.intake.site import Pack
from linerwise.intake.site_text import fresh_text, revised_text
from linerwise.interview.core import Interview
from linerwise.report.templating import macros
from linerwise.web.store import Revision, Stale, Store


def describe(change: str, *details: Any) -> str:
    """A line of a site's history."""
    return str(getattr(macros("web/history.j2"), change)(*details))


@dataclass(frozen=True)
class Session:
    store: Store
    saved: Revision
    interview: Interview

    @classmethod
    def open(cls, store: Store, site: str, pack: Pack) -> "Session":
        saved = store.latest(site)
        return cls(store, saved, Interview.of(parse_document(saved.text.encode(), "", SiteError).data, pack))

    @property
    def url(self) -> str:
        return f"/sites/{self.saved.site}"

    def expect(self, seen: int) -> None:
        if seen != self.saved.revision:
            raise Stale

    def save(self, changed: Interview, change: str, key: str = "") -> None:
        data = changed.site.data
        text = revised_text(self.saved.text, data) or fresh_text(data)
        self.store.update(self.saved.site, self.saved.revision, changed.site.name, key, change, text)
