"""A report as its reader sees it."""

import io
from html.parser import HTMLParser

from pypdf import PdfReader

import linerwise
from linerwise.report.formats import render


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.text, self.tags, self.links = "", set(), []
        self.feed(html)

    def handle_data(self, data):
        self.text += data

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]


def pdf_of(result, detail="brief"):
    return PdfReader(io.BytesIO(render(result, "pdf", detail)))


def pdf_pages(result, detail="brief"):
    return [" ".join(page.extract_text().split()) for page in pdf_of(result, detail).pages]


def report_of(site, detail="brief", **options):
    """Its Markdown, which has every sentence and no drawing."""
    return render(linerwise.screen(site, **options), "markdown", detail)


def part_of(report, heading):
    return report.split(f"\n## {heading}")[1].split("\n## ")[0]


def in_order(text, *parts):
    places = [text.index(part) for part in parts]
    return places == sorted(places)
