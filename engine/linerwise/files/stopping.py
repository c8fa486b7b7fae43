"""A request to stop, such as SIGTERM, that lets the work in hand clear up after itself."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

# A closed terminal sends SIGHUP, and Ctrl+Break on Windows SIGBREAK.
_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]


class _Stopped(BaseException):
    pass


@contextmanager
def clearing_up_if_stopped() -> Iterator[None]:
    """The block unwinds, and the signal then ends the process as it would have. One with a handler is left alone."""
    is_main = threading.current_thread() is threading.main_thread()
    taken, received = [each for each in _SIGNALS if is_main and signal.getsignal(each) == signal.SIG_DFL], list[int]()

    def stop(number: int, _frame: object) -> None:
        received.append(number)
        if not received[1:]:
            raise _Stopped

    for each in taken:
        signal.signal(each, stop)
    try:
        yield
    finally:
        for each in taken:
            signal.signal(each, signal.SIG_DFL)
        if received:
            signal.raise_signal(received[0])
