"""Runs the command beside RC2 and dwave-samplers, and prints Markdown tables.

    ends_bench.py DATA COMMAND [--limit SECONDS] [--only REGEX]

DATA holds optima.tsv and the files that it lists. The peers need `pip install python-sat
dwave-samplers`, and run on one thread, as the command does here. Only our times include reading.
"""

import argparse
import csv
import importlib
import json
import multiprocessing
import re
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

FLAGS = {"qbsolv-qubo": ["--maximize"]}
QUBO_SECONDS = 0.1


def ask(command: str, *words: object) -> dict[str, Any]:
    line = [command, "solve", *map(str, words), "--threads", "1", "--json"]
    return json.loads(subprocess.run(line, capture_output=True, check=True).stdout)


def rc2(path: Path) -> tuple[int, float]:
    """With the options of its entry to the MaxSAT Evaluation."""
    solvers = importlib.import_module("pysat.examples.rc2")
    formula = importlib.import_module("pysat.formula").WCNF(from_file=str(path))
    kind = solvers.RC2Stratified if len(set(formula.wght)) > 1 else solvers.RC2
    began = time.perf_counter()
    with kind(formula, adapt=True, exhaust=True, minz=True) as solver:
        solver.compute()
        return solver.cost, time.perf_counter() - began


def max_sat_row(command: str, path: Path, limit: float) -> list[object]:
    ours = ask(command, "max-sat", path, "--time-limit", limit, "--exact")
    proven = ours["status"] == "optimal"
    cells: list[object] = [ours["value"], f"{ours['seconds']:.3f} s" if proven else "no proof"]
    with multiprocessing.Pool(1) as pool:
        try:
            cost, seconds = pool.apply_async(rc2, (path,)).get(limit + 1)
        except multiprocessing.TimeoutError:
            return [*cells, "no proof"]
    if proven and cost != ours["value"]:
        raise SystemExit(f"{path.name}: RC2 proves {cost}, and the command {ours['value']}")
    return [*cells, f"{seconds:.3f} s"]


def by_dwave(coo: Path) -> list[float]:
    """Annealing, as the best of as many runs as fit, and tabu search."""
    model = importlib.import_module("dimod.serialization.coo").loads(coo.read_text())
    samplers = importlib.import_module("dwave.samplers")
    end = time.perf_counter() + QUBO_SECONDS
    annealed = samplers.SimulatedAnnealingSampler().sample(
        model, num_reads=1000, seed=1, interrupt_function=lambda: time.perf_counter() > end
    )
    tabu = samplers.TabuSampler().sample(model, timeout=round(1000 * QUBO_SECONDS), seed=1)
    return [annealed.first.energy, tabu.first.energy]


def qubo_row(command: str, path: Path, row: dict[str, str]) -> list[object]:
    flags = FLAGS.get(row["format"], [])
    ours = ask(command, "qubo", path, *flags, "--time-limit", QUBO_SECONDS)
    with tempfile.TemporaryDirectory() as folder:
        coo = Path(folder, "model.coo")
        convert = [command, "reduce", "qubo", str(path), *flags, "-o", str(coo)]
        subprocess.run(convert, capture_output=True, check=True)
        energies = by_dwave(coo)
    sign = 1 if row["sense"] == "min" else -1
    return [ours["value"], *(round(sign * energy) for energy in energies)]


def print_row(cells: list[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("command")
    parser.add_argument("--limit", type=float, default=10, help="seconds for a MaxSAT proof")
    parser.add_argument("--only", default="")
    given = parser.parse_args()
    table = (given.data / "optima.tsv").read_text().splitlines()
    rows = [row for row in csv.DictReader(table, delimiter="\t") if re.search(given.only, row["file"])]
    headings = {
        "max-sat": ["reductio", "its proof", "RC2's proof"],
        "qubo": ["reductio", "dwave annealing", "dwave tabu"],
    }
    for problem, own in headings.items():
        print_row([problem, "Best known", *own])
        print("|---" * (2 + len(own)) + "|")
        for row in (row for row in rows if row["problem"] == problem):
            path = given.data / row["file"]
            if problem == "qubo":
                cells = qubo_row(given.command, path, row)
            else:
                cells = max_sat_row(given.command, path, given.limit)
            print_row([path.name, row["best"], *cells])
        print()


if __name__ == "__main__":
    main()
