"""Usage: publish.py FOLDER 'BACKEND...'

Copies the benchmark's results into docs/benchmark.md and the README, and writes FOLDER/speed.dat for
plots.gnuplot. FOLDER holds a file of ratios for each back end, such as avx2.md, and tables.md with the
rest. The README takes the first back end. The tables and the pictures thus come from the same run."""
import re
import sys
from pathlib import Path

FOLDER = Path(sys.argv[1])
BACKENDS = sys.argv[2].split()

# The rows of the README: a task in words, and the routine, peer and size of the benchmark's row.
HEADLINES = (
    ("a polynomial through 256 values and slopes", "e01aef", "dgesv", "256"),
    ("a polynomial through 8 values and slopes", "e01aef", "dgesv", "8"),
    ("one value of a Chebyshev series of 32 terms", "e02akf", "GSL", "32"),
    ("one value of a series of 8 terms", "e02akf", "GSL", "8"),
    ("many values of a series of 32 terms", "chebport_eval_many", "GSL", "32"),
    ("the derivative of a series of 32 terms", "e02ahf", "GSL", "32"),
    ("a series through 1025 Chebyshev points", "e02aff", "FFTW reusing its plan", "1025"),
    ("one value of a spline on 1000 points, at random x", "e02bbf", "GSL", "1000"),
    ("one value of that spline, at increasing x", "e02bbf at sorted points", "GSL", "1000"),
    ("one value of a monotone cubic on 1000 points", "e01bff for one point", "GSL", "1000"),
    ("smoothing a grid of 300 by 300", "e02dcf", "FITPACK", "90000"),
    ("a smooth surface through 100,000 scattered points", "e01saf", "SciPy", "100000"),
    ("Shepard's surface through those points", "e01sgf", "SciPy's neighbour search alone", "100000"),
    ("values and gradients of Shepard's surface", "e01shf", "SciPy's neighbour search alone", "100000"),
)
PEERS = {"dgesv": "LAPACK's dgesv", "dgesvx": "LAPACK's dgesvx", "FFTW reusing its plan": "FFTW, reusing its plan"}

Ratios = dict[tuple[str, str], dict[str, float]]  # by routine and peer, and then by size


def read_ratios(backend: str) -> Ratios:
    ratios: Ratios = {}
    text = (FOLDER / f"{backend}.md").read_text()
    for routine, size, peer, ratio in re.findall(r"^\| (.+?) \| (\d+) \| (.+?) \|.*\| ([\d.]+) \|$", text, re.M):
        ratios.setdefault((routine, peer), {})[size] = float(ratio)
    return ratios


def shown(ratio: float) -> str:
    """Two significant digits, and a loss in bold."""
    text = f"{ratio:.0f}" if ratio >= 9.95 else f"{ratio:.1f}" if ratio >= 1 else f"{ratio:.2f}"
    return f"**{text}**" if ratio < 1 else text


def replace_table(path: str, table: str) -> None:
    """Replaces the table whose first three columns have the same headings."""
    heading = "|".join(table.split("|")[:4])
    text, count = re.subn(rf"^{re.escape(heading)}\|.*\n(\|.*\n)*", lambda _: table, Path(path).read_text(), flags=re.M)
    if count != 1:
        sys.exit(f"{path} needs one table with the heading {heading}")
    Path(path).write_text(text)


def main() -> None:
    ratios = {backend: read_ratios(backend) for backend in BACKENDS}
    table, points = f"| routine | peer | sizes | {' | '.join(BACKENDS)} |\n{'|---' * (3 + len(BACKENDS))}|\n", ""
    for row, ((routine, peer), sizes) in enumerate(ratios[BACKENDS[0]].items()):
        columns = [", ".join(map(shown, ratios[backend][routine, peer].values())) for backend in BACKENDS]
        table += f"| {' | '.join([routine, PEERS.get(peer, peer), ', '.join(sizes), *columns])} |\n"
        for size in sizes:
            at_size = [str(ratios[backend][routine, peer][size]) for backend in BACKENDS]
            points += "|".join([str(row), f"{routine}, beside {peer}", *at_size]) + "\n"
    replace_table("docs/benchmark.md", table)
    (FOLDER / "speed.dat").write_text(points)

    for other in re.findall(r"(?:^\|.*\n)+", (FOLDER / "tables.md").read_text(), re.M):
        replace_table("docs/benchmark.md", other)

    replace_table("README.md", "| task | routine | peer | ratio |\n|---|---|---|--:|\n" + "".join(
        f"| {task} | `{routine.split()[0]}` | {PEERS.get(peer, peer)} | {shown(ratios[BACKENDS[0]][routine, peer][size])} |\n"
        for task, routine, peer, size in HEADLINES))


if __name__ == "__main__":
    main()
