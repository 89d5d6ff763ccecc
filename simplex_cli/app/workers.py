"""Runs a job for each student, on all cores, and within an allowance of time and memory."""

import os
import signal
import sys
import threading
import traceback
import warnings
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from time import process_time
from types import FrameType
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from simplex_cli.handins.content import OverLimit
from simplex_cli.model.errors import InputError, ProofError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

# The CPU time that one hand-in may take.
SECONDS = 1.6
# The bytes by which a worker's memory may grow while it marks one student.
MAX_GROWTH = 140_000_000
# If a step cannot be interrupted, its process is ended so many seconds after its time is up.
_GRACE = 0.15
_POLL = 0.02

T = TypeVar("T")
# The file or cell that a step is about, and what tells it from others about the same.
StepKey = tuple[str, object]

_BY_HAND = "mark it by hand"


class _TimeUp(BaseException):
    """Not an Exception, which a loader would take for damage to the file."""


@contextmanager
def catch_own_faults(place: str | None) -> Iterator[None]:
    """A fault of ours on one hand-in must not cost the class its marks, nor be held against it."""
    try:
        yield
    except (InputError, ProofError):
        raise
    except MemoryError:
        raise _explain_limit("memory", place) from None
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        raise _explain_failure(type(error).__name__, place) from None


def _explain_limit(resource: str, place: str | None) -> OverLimit:
    return OverLimit(f"it takes more {resource} than a hand-in is allowed", _BY_HAND, place)


def _explain_failure(reason: str, place: str | None) -> InputError:
    cause = f"simplex failed on this hand-in ({reason})"
    return InputError(cause, "mark it yourself, and please report it", place)


class Allowance:
    """One student's CPU time: so much for each exercise, and no more than that for any step."""

    def __init__(
        self,
        exercises: int,
        fatal: Mapping[StepKey, InputError] | None = None,
        announce: Callable[[StepKey], None] | None = None,
    ) -> None:
        """`fatal` holds the steps that have ended a worker. A worker must `announce` each."""
        self._left, self._fatal, self._announce = SECONDS * exercises, fatal or {}, announce
        self._is_running = False
        self._imports = 0.0
        is_main = threading.current_thread() is threading.main_thread()
        self._has_timer = is_main and hasattr(signal, "setitimer")

    def run(self, place: str, work: Callable[[], T], detail: object = None) -> T:
        if error := self._fatal.get((place, detail)):
            self._left -= SECONDS if isinstance(error, OverLimit) else 0
            raise error
        if self._left <= 0:
            raise _explain_limit("time", place)
        if self._announce:
            self._announce((place, detail))
        start, self._imports = process_time(), 0
        try:
            with catch_own_faults(place), self._limit(min(self._left, SECONDS)):
                return work()
        except _TimeUp:
            raise _explain_limit("time", place) from None
        finally:
            self._left -= process_time() - start - self._imports

    @contextmanager
    def _limit(self, seconds: float) -> Iterator[None]:
        if not self._has_timer:
            yield
            return
        before = signal.signal(signal.SIGPROF, self._interrupt)
        try:
            self._is_running = True
            self._set_timers(seconds)
            yield
        finally:
            self._is_running = False
            self._set_timers(0)
            signal.signal(signal.SIGPROF, before or signal.SIG_DFL)

    def _set_timers(self, seconds: float) -> None:
        signal.setitimer(signal.ITIMER_PROF, seconds)
        if self._announce:
            signal.setitimer(signal.ITIMER_VIRTUAL, seconds and seconds + _GRACE)

    def _interrupt(self, number: int, frame: FrameType | None) -> None:
        if not self._is_running:
            return
        # An import is no cost of this hand-in, and one that is cut short may not be made again.
        if any("importlib" in x.f_code.co_filename for x, _ in traceback.walk_stack(frame)):
            self._imports += SECONDS
            self._set_timers(SECONDS)
        else:
            raise _TimeUp


def run_jobs(
    job: Callable[[int, Allowance], T],
    count: int,
    exercises: int,
    workers: int,
    report: Callable[[int], None],
) -> list[T | InputError]:
    """In order. With no `workers`, or none to be had, the jobs run in this process."""
    done: dict[int, T | InputError] = {}
    fatal: list[dict[StepKey, InputError]] = [{} for _ in range(count)]
    if workers and hasattr(os, "fork"):
        cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
        _Pool(job, exercises, fatal, done).run(min(workers, cores), report)
    for number in range(count):
        if number not in done:
            report(len(done))
            done[number] = job(number, Allowance(exercises, fatal[number]))
    return [done[number] for number in range(count)]


class _Worker:
    def __init__(self, pid: int, pipe: "Connection[Any, Any]") -> None:
        self.pid, self.pipe = pid, pipe
        self.number = self.memory = 0
        self.step: StepKey | None = None
        self.is_too_large = False

    def measure(self) -> int:
        """Its resident bytes, where the system tells them."""
        with suppress(OSError), open(f"/proc/{self.pid}/statm") as stream:
            return int(stream.read().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        return 0

    def end(self) -> int:
        """Gives the signal that ended it."""
        self.pipe.close()
        with suppress(ProcessLookupError, ChildProcessError):
            os.kill(self.pid, signal.SIGKILL)
            return -os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        return 0


class _Pool(Generic[T]):
    """Forked workers know the exercises and the class already, so only numbers are sent them."""

    def __init__(
        self,
        job: Callable[[int, Allowance], T],
        exercises: int,
        fatal: list[dict[StepKey, InputError]],
        done: dict[int, T | InputError],
    ) -> None:
        self.job, self.exercises, self.fatal, self.done = job, exercises, fatal, done
        self.waiting = deque(range(len(fatal)))
        self.workers: list[_Worker] = []

    def run(self, size: int, report: Callable[[int], None]) -> None:
        try:
            from multiprocessing.connection import wait
        except ImportError:
            return
        try:
            while self.waiting or self.workers:
                while self.waiting and len(self.workers) < size and self.start_worker():
                    pass
                if not self.workers:
                    return
                ready = wait([worker.pipe for worker in self.workers], _POLL)
                for worker in list(self.workers):
                    if worker.pipe in ready:
                        self.receive(worker)
                    elif worker.measure() > worker.memory + MAX_GROWTH:
                        worker.is_too_large = True
                        self.handle_death(worker)
                report(len(self.done))
        finally:
            for worker in self.workers:
                worker.end()

    def start_worker(self) -> bool:
        from multiprocessing.connection import Pipe

        # The child keeps Ctrl-C blocked, and is ended by its parent.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            ours, theirs = Pipe()
            with warnings.catch_warnings():
                # The threads that it warns of are those of libraries that no worker calls.
                warnings.simplefilter("ignore", DeprecationWarning)
                pid = os.fork()
            if not pid:
                try:
                    for pipe in (ours, *(worker.pipe for worker in self.workers)):
                        pipe.close()
                    self.serve(theirs)
                finally:
                    os._exit(0)
            theirs.close()
            self.workers.append(_Worker(pid, ours))
        except OSError:
            return False
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        self.assign(self.workers[-1])
        return True

    def serve(self, pipe: "Connection[Any, Any]") -> None:
        signal.signal(signal.SIGVTALRM, signal.SIG_DFL)
        while True:
            number = pipe.recv()
            allowance = Allowance(
                self.exercises, self.fatal[number], lambda step: pipe.send(("step", step))
            )
            try:
                pipe.send(("done", self.job(number, allowance)))
            except Exception as error:
                if sys.flags.dev_mode:
                    traceback.print_exc()
                pipe.send(("raised", error))

    def assign(self, worker: _Worker) -> None:
        if not self.waiting:
            self.workers.remove(worker)
            worker.end()
            return
        worker.number, worker.step = self.waiting.popleft(), None
        worker.memory = worker.measure()
        # If it has died meanwhile, the next read says so.
        with suppress(OSError):
            worker.pipe.send(worker.number)

    def receive(self, worker: _Worker) -> None:
        try:
            kind, value = worker.pipe.recv()
        except (EOFError, OSError):
            self.handle_death(worker)
            return
        if kind == "step":
            worker.step = value
        elif kind == "raised" and (sys.flags.dev_mode or isinstance(value, ProofError)):
            raise value
        else:
            self.done[worker.number] = (
                value if kind == "done" else _explain_failure(type(value).__name__, None)
            )
            self.assign(worker)

    def handle_death(self, worker: _Worker) -> None:
        """The student is marked again by a new worker, without the step that ended this one."""
        self.workers.remove(worker)
        cause, place = worker.end(), worker.step[0] if worker.step else None
        error = _explain_failure("its process ended", place)
        if worker.is_too_large or cause == signal.SIGVTALRM:
            error = _explain_limit("memory" if worker.is_too_large else "time", place)
        if worker.step and len(self.fatal[worker.number]) < 2 * self.exercises + 2:
            self.fatal[worker.number][worker.step] = error
            self.waiting.appendleft(worker.number)
        else:
            self.done[worker.number] = error
