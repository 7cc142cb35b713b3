"""Runs the command beside RC2 and dwave-samplers, and prints Markdown tables.

    ends_bench.py DATA COMMAND [--limit SECONDS] [--only REGEX] [--mqlib PROGRAM]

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


def annealed(model: Any) -> float:
    """The best of as many runs as fit."""
    sampler = importlib.import_module("dwave.samplers").SimulatedAnnealingSampler()
    end = time.perf_counter() + QUBO_SECONDS
    samples = sampler.sample(
        model, num_reads=1000, seed=1, interrupt_function=lambda: time.perf_counter() > end
    )
    return float(samples.first.energy)


def by_mqlib(program: str, model: Any, folder: Path) -> float:
    """MQLib maximises x'Qx, in which an entry off the diagonal counts twice."""
    entries = [(v, v, -bias) for v, bias in model.linear.items()]
    entries += [(min(pair), max(pair), -bias / 2) for pair, bias in model.quadratic.items()]
    lines = [f"{len(model)} {len(entries)}", *(f"{u + 1} {v + 1} {q}" for u, v, q in entries)]
    (folder / "mqlib.txt").write_text("\n".join(lines) + "\n")
    words = ["-fQ", str(folder / "mqlib.txt"), "-h", "PALUBECKIS2004bMST2", "-r", str(QUBO_SECONDS)]
    printed = subprocess.run([program, *words], capture_output=True, text=True, check=True).stdout
    return -float(printed.split(",")[3])


def qubo_row(command: str, path: Path, row: dict[str, str], mqlib: str | None) -> list[object]:
    flags = FLAGS.get(row["format"], [])
    ours = ask(command, "qubo", path, *flags, "--time-limit", QUBO_SECONDS)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        convert = [command, "reduce", "qubo", str(path), *flags, "-o", str(folder / "model.coo")]
        subprocess.run(convert, capture_output=True, check=True)
        model = importlib.import_module("dimod.serialization.coo").loads(
            (folder / "model.coo").read_text()
        )
        tabu = importlib.import_module("dwave.samplers").TabuSampler()
        energies = [
            annealed(model),
            tabu.sample(model, timeout=round(1000 * QUBO_SECONDS), seed=1).first.energy,
            *([by_mqlib(mqlib, model, folder)] if mqlib else []),
        ]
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
    parser.add_argument("--mqlib")
    given = parser.parse_args()
    table = (given.data / "optima.tsv").read_text().splitlines()
    rows = [row for row in csv.DictReader(table, delimiter="\t") if re.search(given.only, row["file"])]
    headings = {
        "max-sat": ["reductio", "its proof", "RC2's proof"],
        "qubo": ["reductio", "dwave annealing", "dwave tabu", *(["MQLib"] if given.mqlib else [])],
    }
    for problem, own in headings.items():
        print_row([problem, "Best known", *own])
        print("|---" * (2 + len(own)) + "|")
        for row in (row for row in rows if row["problem"] == problem):
            path = given.data / row["file"]
            if problem == "qubo":
                cells = qubo_row(given.command, path, row, given.mqlib)
            else:
                cells = max_sat_row(given.command, path, given.limit)
            print_row([path.name, row["best"], *cells])
        print()


if __name__ == "__main__":
    main()
