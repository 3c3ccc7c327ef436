"""Usage: triangles.py LIBRARY [--tables]

Races interpolation on triangles against SciPy, which must first agree on the values. Prints rows of
the benchmark's table. With --tables, it prints the time and memory at a million points instead, and
the times on awkward layouts.
"""
import ctypes
import sys
from typing import Callable

import numpy as np
from scipy.interpolate import CloughTocher2DInterpolator, LinearNDInterpolator

from library import LIBRARY, call, least_times, print_ratio

RANDOM = np.random.default_rng(7)


class Surface:
    def __init__(self, x: np.ndarray, y: np.ndarray) -> None:
        self.m, self.x, self.y = len(x), np.array(x, float), np.array(y, float)
        self.f = np.sin(5 * self.x / np.ptp(x)) * np.cos(4 * self.y / np.ptp(y))
        self.triang, self.grads = np.zeros(7 * self.m, np.intc), np.zeros(2 * self.m)

    def e01eaf(self) -> None:
        call("e01eaf", self.m, self.x, self.y, self.triang)

    def e01saf(self) -> None:
        call("e01saf", self.m, self.x, self.y, self.f, self.triang, self.grads)

    def e01ebf(self, places: np.ndarray) -> np.ndarray:
        values = np.zeros(places.shape[1])
        call("e01ebf", len(values), self.m, self.x, self.y, self.f, self.triang, *places, values)
        return values

    def e01sbf(self, places: np.ndarray) -> np.ndarray:
        """One call for each place, so the time includes about half a microsecond of Python's for each."""
        values, m, ifail = np.zeros(places.shape[1]), np.array(self.m, np.intc), np.zeros(1, np.intc)
        routine = LIBRARY.e01sbf_
        routine.argtypes = [ctypes.c_void_p] * 10
        *data, px, py, pf, status = (a.ctypes.data for a in (m, self.x, self.y, self.f, self.triang, self.grads, *places, values, ifail))
        for offset in range(0, values.nbytes, values.itemsize):
            routine(*data, px + offset, py + offset, pf + offset, status)
        return values

    def places_inside(self, count: int) -> np.ndarray:
        """Means of three data points, with random weights."""
        corners, weights = RANDOM.integers(self.m, size=(3, count)), RANDOM.dirichlet([1, 1, 1], count).T
        middle = np.array([[self.x.mean()], [self.y.mean()]])
        return 0.99 * np.array([(weights * z[corners]).sum(0) for z in (self.x, self.y)]) + 0.01 * middle


def races() -> None:
    ours = Surface(*RANDOM.random((2, 100000)))
    sites, anywhere = np.c_[ours.x, ours.y], RANDOM.uniform(0.02, 0.98, (2, 10000))
    mesh = np.reshape(np.meshgrid(np.linspace(0.02, 0.98, 400), np.linspace(0.02, 0.98, 250)), (2, -1))
    cubic, linear = CloughTocher2DInterpolator(sites, ours.f), LinearNDInterpolator(sites, ours.f)
    ours.e01saf()
    # SciPy's cubic element takes its slopes across the edges in other directions.
    if not np.allclose(ours.e01sbf(anywhere), cubic(*anywhere), 0, 1e-4) or not np.allclose(ours.e01ebf(mesh), linear(*mesh), 0, 1e-12):
        sys.exit("The surfaces on triangles and SciPy's disagree.")
    for task, rounds, mine, theirs in (
            ("e01saf", 3, ours.e01saf, lambda: CloughTocher2DInterpolator(sites, ours.f)),
            ("e01sbf at 10000 random places", 3, lambda: ours.e01sbf(anywhere), lambda: cubic(*anywhere)),
            ("e01ebf at 10000 random places", 3, lambda: ours.e01ebf(anywhere), lambda: linear(*anywhere)),
            ("e01ebf on a 400 by 250 grid", 15, lambda: ours.e01ebf(mesh), lambda: linear(*mesh))):
        print_ratio(task, ours.m, "SciPy", *least_times(rounds, mine, theirs))


def megabytes_used(job: Callable[[], object]) -> float:
    """How far the job raises the resident memory of this process, by Linux's account."""
    def kibibytes(field: str) -> int:
        with open("/proc/self/status") as status:
            return next(int(line.split()[1]) for line in status if line.startswith(field))
    with open("/proc/self/clear_refs", "w") as references:
        references.write("5")  # resets the peak
    before = kibibytes("VmRSS")
    job()
    return (kibibytes("VmHWM") - before) * 1024 / 1e6


def tables() -> None:
    large, places = Surface(*RANDOM.random((2, 1000000))), RANDOM.uniform(0.02, 0.98, (2, 100000))
    print("| a million random points | time | memory allocated |\n|---|--:|--:|")
    for name, job in (("e01eaf", large.e01eaf), ("e01saf", large.e01saf)):
        print(f"| `{name}` | {least_times(3, job)[0] / 1e9:.2f} s | {megabytes_used(job):.0f} MB |")
    for name, job in (("e01sbf", large.e01sbf), ("e01ebf", large.e01ebf)):
        print(f"| `{name}`, for each random place | {least_times(3, lambda: job(places))[0] / 1e8:.1f} µs | none |")

    m = 100000
    i = np.arange(m)
    t, row, column = i / m, i // 400, i % 400
    print("\n| 100,000 points | `e01saf`, ms | `e01sbf`, µs a place | `e01ebf`, µs a place |\n|---|--:|--:|--:|")
    for name, x, y in (("random", *RANDOM.random((2, m))), ("sorted by x", t, RANDOM.random(m)),
                       ("a lattice", 0.1 * column, 0.1 * row),
                       ("a turned lattice", 0.8 * column - 0.6 * row, 0.6 * column + 0.8 * row),
                       ("two lines", t, i % 2), ("a parabola", 2 * t - 1, (2 * t - 1) ** 2),
                       ("a circle", np.cos(2 * np.pi * t), np.sin(2 * np.pi * t))):
        s = Surface(x, y)
        places = s.places_inside(20000)
        build, cubic, linear = least_times(3, s.e01saf, lambda: s.e01sbf(places), lambda: s.e01ebf(places))
        print(f"| {name} | {build / 1e6:.0f} | {cubic / 2e7:.1f} | {linear / 2e7:.1f} |")


if __name__ == "__main__":
    tables() if sys.argv[2:] == ["--tables"] else races()
