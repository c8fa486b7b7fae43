"""A rule book, read as its reader sees it."""

import io
from collections import Counter
from html.parser import HTMLParser

from pypdf import PdfReader

CITED = "cites: 10D/summary, basis: assumed"
# It has no `pack:` section.
COUNTY = f"""
inputs:
  pond.start: {{label: start of construction, type: date, question: "When does work start?",
               help: A day., cites: 10D/summary}}
parameters:
  least_cover_over_rock: {{label: soil needed over rock, value: 0.1 ft, measure: length, overrides: yes, {CITED}}}
rules:
  - {{id: county.concrete, says: New ponds are of concrete., when: pond.start >= 2027-01-01,
     then: {{recommendation: concrete}}, overrides: ladder, {CITED}}}
  - {{id: county.karst, says: Deep karst is ignored., when: ground.depth_to_bedrock > 3 ft,
     then: {{karst.is_near: no}}, overrides: karst.near, {CITED}}}
  - {{id: county.liner, says: The county sets a thickness., then: {{jurisdiction.minimum_thickness: 30 in}}, {CITED}}}
"""

_VOID = {"meta", "link", "br", "input"}


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.ids, self.tags, self.links = Counter(), Counter(), set()
        self._open, self._texts = [], {}
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        named = dict(attributes)
        self.tags[tag] += 1
        self.ids.update([named["id"]] if "id" in named else [])
        self.links |= {named[key] for key in ("href", "src") if key in named}
        if tag not in _VOID:
            self._open.append(named.get("id", tag))
        if tag in ("br", "li", "p"):
            self.handle_data(" ")

    def handle_endtag(self, tag):
        self._open.pop()

    def handle_data(self, data):
        for name in set(self._open):
            self._texts.setdefault(name, []).append(data)

    def text(self, name="main"):
        """Of the element with that id."""
        return " ".join("".join(self._texts[name]).split())

    @property
    def faults(self):
        """Links to nothing or to another file, and ids that stand twice."""
        broken = {link for link in self.links if link[1:] not in self.ids and link != "data:,"}
        return broken | {name for name, count in self.ids.items() if count > 1}


class Pdf:
    def __init__(self, raw):
        self.reader = PdfReader(io.BytesIO(raw))

    def text(self, *pages):
        chosen = [self.reader.pages[n] for n in pages] or self.reader.pages
        return " ".join(" ".join(page.extract_text() for page in chosen).split())

    @property
    def bookmarks(self):
        """The page of each, from 1."""
        flat = (mark for each in self.reader.outline for mark in (each if isinstance(each, list) else [each]))
        return {mark.title: self.reader.get_destination_page_number(mark) + 1 for mark in flat}
