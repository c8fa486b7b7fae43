"""`audit book`: the rule book, as one HTML page or a PDF."""

from linerwise.audit.book.formats import book_pdf, write_book
from linerwise.audit.book.model import citing

__all__ = ["book_pdf", "citing", "write_book"]
