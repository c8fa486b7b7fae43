"""Which of a batch's rows are wanted, and in what order. It is kept in the address of the page."""

from typing import Annotated, Literal
from urllib.parse import urlencode

from fastapi import Query
from pydantic import BaseModel, Field

ROWS_ON_A_PAGE = 50


class View(BaseModel):
    recommendation: str = ""
    show: Literal["", "blocked", "doubted", "clear", "errors"] = ""
    text: str = ""
    sort: Literal["row", "name", "recommendation", "thickness", "group", "seepage", "problems"] = "row"
    order: Literal["ascending", "descending"] = "ascending"
    page: int = Field(1, ge=1)

    @property
    def is_filtered(self) -> bool:
        return bool(self.recommendation or self.show or self.text.strip())

    def query(self, **changes: object) -> str:
        """Any change but of the page goes back to the first."""
        return "?" + urlencode(self.model_copy(update={"page": 1, **changes}).model_dump(exclude_defaults=True))


Wanted = Annotated[View, Query()]
