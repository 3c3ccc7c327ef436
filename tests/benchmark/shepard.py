"""Usage: shepard.py LIBRARY [--tables]

Times Shepard's method on random points in a square. SciPy has no such method, so the peer is its
k-d tree, which only finds the 20 nearest neighbours of each point. Prints rows of the benchmark's
table, or with --tables the time for each point as their number grows.
"""
import sys
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from library import call, least_times, print_ratio

Job = Callable[[], object]
PLACES = 50000


def problem(m: int) -> tuple[np.ndarray, np.ndarray, Job, Job]:
    """The nodes, the places to evaluate at, and the two jobs, whose results have been checked."""
    random = np.random.default_rng(7)
    nodes, places = random.random((2, m)), random.uniform(0.02, 0.98, (2, PLACES))
    data = (m, *nodes, np.sin(3 * nodes[0]) * nodes[1])
    state = (np.zeros(2 * m + 1, np.intc), 2 * m + 1, np.zeros(6 * m + 5), 6 * m + 5)
    results = np.zeros((3, PLACES))

    def build() -> None:
        call("e01sgf", *data, 0, 0, *state)

    def evaluate() -> None:
        call("e01shf", *data, *state, PLACES, *places, *results)

    build()
    evaluate()
    error = np.abs(results[0] - np.sin(3 * places[0]) * places[1]).max()
    if not error < 100 / m**1.5:
        sys.exit(f"The interpolant of {m} points is {error} from the function.")
    return nodes.T.copy(), places.T.copy(), build, evaluate


def print_ratios() -> None:
    m = 100000
    nodes, places, build, evaluate = problem(m)
    tree = cKDTree(nodes)
    for routine, ours, theirs in (("e01sgf", build, lambda: cKDTree(nodes).query(nodes, 20)),
                                  ("e01shf", evaluate, lambda: tree.query(places, 20))):
        print_ratio(routine, m, "SciPy's neighbour search alone", *least_times(5, ours, theirs))


def print_growth() -> None:
    print("| points | `e01sgf`, ns a point | growth | `e01shf`, ns a value | growth |\n|--:|--:|--:|--:|--:|")
    before = None
    for m in (1000, 10000, 100000):
        times = np.array(least_times(5, *problem(m)[2:])) / (m, PLACES)
        growth = ("", "") if before is None else [f"{ratio:.2f}" for ratio in times / before]
        print(f"| {m} | {times[0]:.0f} | {growth[0]} | {times[1]:.0f} | {growth[1]} |")
        before = times


if __name__ == "__main__":
    if sys.argv[2:] == ["--tables"]:
        print_growth()
    else:
        print_ratios()
