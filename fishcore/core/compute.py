"""Compiled kernels and the threads that run them."""

import os
import tempfile
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])
T = TypeVar("T")
R = TypeVar("R")


def kernel(function: F) -> F:
    """Compile on first use and keep the result on disk.

    Kernels release the GIL and are never `parallel=True`: numba's own thread pool aborts the
    process when two visitors enter it at once.
    """
    compile_ = numba.njit(nogil=True, cache=True, error_model="numpy")
    try:
        return cast(F, compile_(function))
    except RuntimeError:
        # Neither the install folder nor the user's cache folder can be written.
        numba.config.CACHE_DIR = tempfile.mkdtemp(prefix="fishcore-kernels-")  # type: ignore[attr-defined]
        return cast(F, compile_(function))


def thread_count() -> int:
    """FISHCORE_THREADS, or else the number of cores."""
    asked = os.environ.get("FISHCORE_THREADS", "")
    return max(1, int(asked)) if asked.isdecimal() else os.cpu_count() or 1


def parallel_map(function: Callable[[T], R], items: Iterable[T]) -> list[R]:
    """Map in order over threads. Each call has its own pool, so no visitor queues behind another.

    Give each item its own random seed, so that results do not depend on the number of threads.
    """
    work = list(items)
    workers = min(thread_count(), len(work))
    if workers < 2:
        return [function(item) for item in work]
    with ThreadPoolExecutor(workers) as pool:
        return list(pool.map(function, work))
