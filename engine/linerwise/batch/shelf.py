"""Work that is set aside until it is needed: in memory while there is little, and then on disk."""

import pickle
import weakref
from collections import deque
from collections.abc import Iterator
from tempfile import TemporaryFile
from typing import IO, Generic, TypeVar

from linerwise.errors import LinerwiseError, Problem

MOST_CELLS_HELD = 4_000_000

Item = TypeVar("Item")


class Shelf(Generic[Item]):
    def __init__(self) -> None:
        self._held: deque[Item] = deque()
        self._file: IO[bytes] | None = None
        self._cells = self._on_disk = 0

    def put(self, item: Item, cells: int) -> None:
        self._cells += cells
        if self._cells <= MOST_CELLS_HELD:
            self._held.append(item)
            return
        try:
            if self._file is None:
                # It has no name, so that only what this process wrote is ever unpickled.
                self._file = TemporaryFile()  # noqa: SIM115
                weakref.finalize(self, self._file.close)
            pickle.dump(item, self._file, pickle.HIGHEST_PROTOCOL)
            self._file.flush()
        except OSError as error:
            cause = f"The temporary folder cannot be written to ({error.strerror}). Make room on its disk."
            raise LinerwiseError(Problem(cause)) from None
        self._on_disk += 1

    def taken(self) -> Iterator[Item]:
        """In the order put, and only once."""
        while self._held:
            yield self._held.popleft()
        if self._file:
            self._file.seek(0)
            yield from (pickle.load(self._file) for _ in range(self._on_disk))
