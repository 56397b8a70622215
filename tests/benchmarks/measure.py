"""One solver on one workload, in a process of its own. Needs Linux, for the peak memory."""

import gc
import multiprocessing
import re
import signal
import tracemalloc
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from time import thread_time

from tests.benchmarks.solvers import IMPORTS

LIMIT = 30
"""CPU seconds after which a run is stopped."""

RUNS, SLOW = 2, 2.5
"""A job that takes under SLOW seconds gets RUNS runs in each turn. Its best time counts."""


@dataclass(frozen=True)
class Measured:
    value: object
    seconds: float
    added_bytes: int
    """The peak of resident memory, above that of the process with its imports and the workload."""
    total_bytes: int
    traced_bytes: int | None
    """The peak of Python's own allocations, which is exact even for small networks."""


def measure(jobs, *, turns=3, trace=False, limit=LIMIT, slow=SLOW):
    """For each name's (solver, workload): a `Measured`, or None if a run reached the limit.

    The jobs take turns, so that a slow spell of the machine does not fall on one alone.
    """
    found = {name: _in_new_process(*job, trace, limit) for name, job in jobs.items()}
    for _ in range(turns - 1):
        for name, best in found.items():
            if best and best.seconds < slow:
                again = _in_new_process(*jobs[name], False, limit)
                found[name] = replace(best, seconds=min(best.seconds, again.seconds))
    return found


def _in_new_process(solver, workload, trace, limit):
    context = multiprocessing.get_context("spawn")
    here, there = context.Pipe()
    child = context.Process(target=_serve, args=(there, solver, trace, limit))
    child.start()
    there.close()
    try:
        here.send(workload)
        return here.recv()
    except EOFError:
        child.join()
        if child.exitcode == -signal.SIGPROF:
            return None
        raise SystemExit(f"a solver ended with status {child.exitcode}") from None
    finally:
        child.kill()
        child.join()


def _serve(pipe, solver, trace, limit):
    for module in IMPORTS.get(getattr(solver, "func", solver).__name__, []):
        import_module(module)
    workload = pipe.recv()
    Path("/proc/self/clear_refs").write_text("5")  # forget the peak so far
    before = _peak_bytes()
    solve = solver(workload)
    value, first = _timed(solve, limit)
    peak, times = _peak_bytes(), [first]
    while len(times) < RUNS and first < SLOW:
        times.append(_timed(solve, limit)[1])
    traced = None
    if trace:
        gc.collect()  # empties Python's free lists, whose objects would be reused untraced
        tracemalloc.start()
        solve()
        traced = tracemalloc.get_traced_memory()[1]
    pipe.send(Measured(value, min(times), peak - before, peak, traced))


def _timed(solve, limit):
    gc.collect()
    signal.setitimer(signal.ITIMER_PROF, limit)  # it ends the process, even inside compiled code
    start = thread_time()  # each solver uses one thread; the timer makes process_time coarse
    value = solve()
    seconds = thread_time() - start
    signal.setitimer(signal.ITIMER_PROF, 0)
    return value, seconds


def _peak_bytes():
    return 1024 * int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1])
