"""Usage: fitpack.py LIBRARY

Races the spline fits against FITPACK, which SciPy wraps, on problems large enough to hide Python.
The two must first agree on the knots and the sum of squares. Prints rows of the benchmark's table.
"""
import sys
from typing import Callable

import numpy as np
from scipy import interpolate

from library import call, least_times, print_ratio

Result = tuple[float, np.ndarray]  # a sum of squares, and the inner knots in x


def race(routine: str, size: int, ours: Callable[[], Result], theirs: Callable[[], Result]) -> None:
    (our_sum, our_knots), (their_sum, their_knots) = ours(), theirs()
    if abs(our_sum / their_sum - 1) > 1e-6 or not np.allclose(our_knots, their_knots, rtol=1e-8):
        sys.exit(f"{routine} and FITPACK disagree: {our_sum} on {our_knots}, and {their_sum} on {their_knots}")
    print_ratio(routine, size, "FITPACK", *least_times(15, ours, theirs))


def main() -> None:
    random = np.random.default_rng(7)
    room, nest = 400000, 304
    work, whole, c, ones = np.zeros(room), np.zeros(room, np.intc), np.zeros(room), np.ones(room)
    lamda, mu, fp = np.zeros(nest), np.zeros(nest), np.zeros(1)
    nx, ny, rank = (np.zeros(1, np.intc) for _ in range(3))

    def after(routine: str, *arguments: bytes | int | float | np.ndarray) -> Callable[[], Result]:
        def job() -> Result:
            call(routine, *arguments)
            return fp[0], lamda[4 : nx[0] - 4]
        return job

    def of_curve(spline: interpolate.UnivariateSpline) -> Result:
        return spline.get_residual(), spline.get_knots()[1:-1]

    def of_surface(spline: interpolate.BivariateSpline) -> Result:
        return spline.get_residual(), spline.get_knots()[0][4:-4]

    def of_pair(tck: tuple, squares: float, *_: object) -> Result:
        return squares, tck[0][4:-4]

    m = 20000
    x = np.linspace(0, 1, m)
    y, s, inner = np.cos(50 * x**1.5) + random.normal(0, 0.1, m), 0.0102 * m, np.arange(1, 100) / 100
    nx[0], lamda[4:103] = 107, inner
    race("e02baf", m, after("e02baf", m, nx, x, y, ones, lamda, work, work[m:], c, fp),
         lambda: of_curve(interpolate.LSQUnivariateSpline(x, y, inner)))
    race("e02bef", m, after("e02bef", b"C", m, x, y, ones, s, nest, nx, lamda, c, fp, work, room, whole),
         lambda: of_pair(*interpolate.splrep(x, y, s=s, full_output=True)))

    m = 300
    x = np.linspace(0, 1, m)
    f, s = np.cos(18 * np.outer(x, x**2)) + random.normal(0, 0.1, (m, m)), 0.0102 * m * m
    race("e02dcf", m * m, after("e02dcf", b"C", m, x, m, x, f, s, nest, nest, nx, lamda, ny, mu, c, fp, work, room, whole, room),
         lambda: of_surface(interpolate.RectBivariateSpline(x, x, f, s=s)))

    m, n = 5000, 20
    x, y = random.random(m), random.random(m)
    f, s, inner = np.cos(14 * x * y) + random.normal(0, 0.1, m), 0.0105 * m, np.arange(1, n - 7) / (n - 7)
    nx[0], lamda[4 : n - 4], mu[4 : n - 4], terms = n, inner, inner, (n - 4) ** 2
    sort = after("e02zaf", n, n, lamda, mu, m, x, y, whole, room, whole[2 * m :], (n - 7) ** 2)
    fit = after("e02daf", m, n, n, x, y, f, ones, lamda, mu, whole, room, c[terms:], c, terms, work, room, 1e-16, fp, rank)
    race("e02daf with e02zaf", m, lambda: sort() and fit(),
         lambda: of_surface(interpolate.LSQBivariateSpline(x, y, f, inner, inner)))
    race("e02ddf", m, after("e02ddf", b"C", m, x, y, f, ones, s, n, n, nx, lamda, ny, mu, c, fp, rank, work, room, whole, room),
         lambda: of_pair(*interpolate.bisplrep(x, y, f, s=s, nxest=n, nyest=n, full_output=True)))


if __name__ == "__main__":
    main()
