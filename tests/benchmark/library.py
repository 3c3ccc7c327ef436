"""Calls the shared library that the command line names, and times it."""
import ctypes
import sys
import time
from typing import Callable

import numpy as np

LIBRARY = ctypes.CDLL(sys.argv[1])


def call(routine: str, *arguments: bytes | int | float | np.ndarray) -> None:
    """Passes each argument by reference, and then ifail = 0, which stops the program on an error."""
    arrays = [a if isinstance(a, np.ndarray) else np.array(a, {int: np.intc, float: float, bytes: "S"}[type(a)])
              for a in (*arguments, 0)]
    getattr(LIBRARY, routine + "_")(*(ctypes.c_void_p(a.ctypes.data) for a in arrays))


def least_times(rounds: int, *jobs: Callable[[], object]) -> list[float]:
    """In nanoseconds. The jobs take turns, so that a change in the machine's speed affects them alike."""
    best = [np.inf] * len(jobs)
    for _ in range(rounds):
        for who, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            best[who] = min(best[who], 1e9 * (time.perf_counter() - start))
    return best


def print_ratio(routine: str, size: int, peer: str, ours: float, theirs: float) -> None:
    print(f"| {routine} | {size} | {peer} | {ours:.1f} | {theirs:.1f} | {theirs / ours:.2f} |")
