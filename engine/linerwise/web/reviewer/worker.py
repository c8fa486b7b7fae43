"""A task in a process of its own, which can be stopped at any point and leaves nothing in the server's caches."""

import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from linerwise.errors import LinerwiseError

Order = TypeVar("Order")
Outcome = TypeVar("Outcome")
Tell = Callable[[Any], None]

# Not multiprocessing, whose children run the parent's main script again.
_COMMAND = (sys.executable, "-P", "-c", f"from {__name__} import work; work()")


class Stopped(Exception):
    """The process ended with no answer: it was stopped, or it broke."""


class TooSlow(Stopped):
    pass


class Worker:
    """The task runs in `folder`, and so names files as their sender does. Its temporary files go in `scratch`."""

    def __init__(self, folder: Path, scratch: Path, seconds: float) -> None:
        self.folder, self.scratch, self.seconds = folder, scratch, seconds
        self._ending, self.was_stopped = threading.Event(), False

    def stop(self) -> None:
        self.was_stopped = True
        self._ending.set()

    def run(self, task: Callable[[Order, Tell], Outcome], order: Order, hear: Tell = lambda _: None) -> Outcome:
        """`hear` gets what the task tells of its progress. Its refusal is raised here."""
        if self.was_stopped:
            raise Stopped
        environment = os.environ | {"TMPDIR": str(self.scratch)}
        late = threading.Event()
        process = subprocess.Popen(
            _COMMAND, cwd=self.folder, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )

        def watch() -> None:
            if not self._ending.wait(self.seconds):
                late.set()
            process.kill()

        threading.Thread(target=watch, daemon=True).start()
        assert process.stdin and process.stdout
        try:
            with process.stdin:
                pickle.dump((task, order), process.stdin)
            while (message := pickle.load(process.stdout))[0] == "progress":
                hear(message[1])
        except (EOFError, OSError, pickle.UnpicklingError):
            raise (TooSlow if late.is_set() else Stopped) from None
        finally:
            self._ending.set()
            process.wait()
            process.stdout.close()
        if message[0] == "refusal":
            raise LinerwiseError(message[1])
        outcome: Outcome = message[1]
        return outcome


def work() -> None:
    """The other end. An unexpected exception ends it, with a traceback in the server's log."""
    # Ctrl-C is for the server, which then stops this.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    pipe, sys.stdout = sys.stdout.buffer, sys.stderr

    def send(kind: str, content: object) -> None:
        try:
            pipe.write(pickle.dumps((kind, content)))
            pipe.flush()
        except OSError:
            os._exit(1)  # The server has gone.

    task, order = pickle.load(sys.stdin.buffer)
    try:
        send("outcome", task(order, lambda progress: send("progress", progress)))
    except LinerwiseError as error:
        send("refusal", error.problems)
