"""The batches that the server holds: few, for a while, and each in a temporary folder."""

import logging
import secrets
import shutil
import tempfile
import threading
import time
from collections.abc import Callable, Mapping
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple

from linerwise.errors import LinerwiseError, Problem
from linerwise.web.reviewer.forms import Faults, refusal, words
from linerwise.web.reviewer.worker import Stopped, Tell, TooSlow, Worker

_PREFIX = "linerwise-batch-"
# Within a job's folder, where its task writes.
OUTPUT = "output"

State = Literal["waiting", "running", "done", "refused", "failed", "cancelled"]


class Limits(NamedTuple):
    kept: int = 10
    at_once: int = 2
    hours: float = 8
    minutes: float = 15
    rows: int = 500_000
    megabytes: int = 500


class Progress(NamedTuple):
    """`total` is None until the files have been read, and may be an estimate."""

    rows: int = 0
    total: int | None = None


@dataclass(eq=False)
class Job:
    """`typed` is its form as it was sent. With the files, it lets the job be mended and run again."""

    folder: Path
    typed: Mapping[str, str]
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    began: float = field(default_factory=time.time)
    state: State = "waiting"
    progress: Progress = field(default_factory=Progress)
    faults: Faults = field(default_factory=dict)
    files: dict[str, list[Path]] = field(default_factory=dict)
    outcome: Any = None
    running: tuple[Worker, Future[None]] | None = None

    @property
    def url(self) -> str:
        return f"/review/batch/{self.id}"

    @property
    def is_active(self) -> bool:
        return self.state in ("waiting", "running")

    @property
    def minutes_old(self) -> int:
        return int(time.time() - self.began) // 60

    def end(self, state: State, faults: Faults) -> None:
        if state != "done":
            shutil.rmtree(self.folder / OUTPUT, ignore_errors=True)
        self.faults, self.state = faults, state

    def cancel(self) -> None:
        """Returns once its process has ended."""
        if self.running and self.is_active:
            worker, future = self.running
            worker.stop()
            if not future.cancel():
                wait([future])
            if self.state != "done":
                self.end("cancelled", {})


class Jobs:
    def __init__(self, limits: Limits | None = None) -> None:
        self.limits = limits or Limits()
        self._held: dict[str, tuple[Job, threading.Timer]] = {}
        self._lock = threading.RLock()
        self._pool = ThreadPoolExecutor(self.limits.at_once)

    def all(self) -> list[Job]:
        """The newest first."""
        with self._lock:
            return [job for job, _ in reversed(self._held.values())]

    def get(self, name: str) -> Job | None:
        return next((job for job in self.all() if job.id == name), None)

    def add(self, typed: Mapping[str, str], spared: Job | None = None) -> Job:
        """When all places are taken, one that has ended gives way: the oldest, and one with results last."""
        with self._lock:
            if len(self._held) >= self.limits.kept:
                ended = [job for job in reversed(self.all()) if not job.is_active and job is not spared]
                if not ended:
                    raise refusal("busy", count=self.limits.kept)
                self.remove(min(ended, key=lambda job: job.state == "done"))
            self._remove_strays()
            job = Job(Path(tempfile.mkdtemp(prefix=_PREFIX)), typed)
            expiry = threading.Timer(self.limits.hours * 3600, self.remove, [job])
            expiry.daemon = True
            self._held[job.id] = job, expiry
            expiry.start()
            return job

    def _remove_strays(self) -> None:
        """A server that was killed could not tidy up. No living one keeps a folder for a day."""
        for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
            with suppress(OSError):
                if time.time() - folder.stat().st_mtime > 24 * 3600:
                    shutil.rmtree(folder)

    def start(self, job: Job, task: Callable[[Any, Tell], Any], order: Any, within: Path) -> None:
        """The task runs `within` one of the job's folders."""
        worker = Worker(within, job.folder, self.limits.minutes * 60)

        def run() -> None:
            job.state = "running"
            try:
                job.outcome = worker.run(task, order, lambda progress: setattr(job, "progress", progress))
                job.end("done", {})
            except LinerwiseError as error:
                job.end("refused", {"files": list(error.problems)})
            except Exception as error:
                if worker.was_stopped:
                    return
                if not isinstance(error, Stopped):
                    logging.getLogger(__name__).exception("A batch could not be run.")
                cause = words("batch_too_slow" if isinstance(error, TooSlow) else "batch_broke", limits=self.limits)
                job.end("failed", {"files": [Problem(cause)]})

        job.running = worker, self._pool.submit(run)

    def remove(self, job: Job) -> None:
        with self._lock:
            if held := self._held.pop(job.id, None):
                held[1].cancel()
        job.cancel()
        shutil.rmtree(job.folder, ignore_errors=True)

    def close(self) -> None:
        for job in self.all():
            self.remove(job)
