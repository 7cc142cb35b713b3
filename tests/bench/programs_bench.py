"""Runs the command beside OR-Tools CP-SAT on plain integer programs, and prints a Markdown table.

    programs_bench.py DATA COMMAND [--limit SECONDS] [--workers N...] [--only REGEX]

DATA holds `optima.tsv`, as for classics_bench.py. Its integer programs are taken as they are. Its
covers, knapsacks, independent sets and MaxSAT formulas are first written as the textbook program,
with a row for each element, edge or clause, so that neither solver is told what they are. All are
minimised. The peer needs `pip install ortools`.
"""

import argparse
import csv
import json
import re
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import classics_bench as bench

# Coefficients by variable, counted from 1, and the least that they add up to.
Row = tuple[dict[int, int], int]


def binary_program(costs: list[int], rows: list[Row]) -> bench.Instance:
    return {
        "version": 1,
        "problem": "integer-program",
        "variables": [[0, 1, cost] for cost in costs],
        "supports": [list(terms) for terms, _ in rows],
        "coefficients": [list(terms.values()) for terms, _ in rows],
        "relations": [">="] * len(rows),
        "limits": [least for _, least in rows],
    }


def set_cover(cover: bench.Instance) -> bench.Instance:
    rows: list[Row] = [({}, 1) for _ in range(cover["elements"])]
    for number, members in enumerate(cover["sets"], 1):
        for element in members:
            rows[element - 1][0][number] = 1
    return binary_program(cover["costs"], rows)


def knapsack(items: bench.Instance) -> bench.Instance:
    terms = {number: -weight for number, weight in enumerate(items["weights"], 1)}
    return binary_program([-profit for profit in items["profits"]], [(terms, -items["capacity"])])


def independent_set(graph: bench.Instance) -> bench.Instance:
    pairs = sorted({(min(edge), max(edge)) for edge in graph["edges"]})
    rows = [(dict.fromkeys(pair, -1), 1 - len(set(pair))) for pair in pairs]
    return binary_program([-weight for weight in graph["weights"]], rows)


def max_sat(formula: bench.Instance) -> bench.Instance:
    """A soft clause gains a variable that pays its weight."""
    count = formula["variables"]
    paid = [[*clause, payer] for payer, clause in enumerate(formula["soft"], count + 1)]
    rows = []
    for literals in map(set, formula["hard"] + paid):
        if not any(-literal in literals for literal in literals):
            terms = {abs(literal): literal // abs(literal) for literal in literals}
            rows.append((terms, 1 - sum(literal < 0 for literal in literals)))
    return binary_program([0] * count + formula["weights"], rows)


PROGRAMS: dict[str, Callable[[bench.Instance], bench.Instance]] = {
    "integer-program": lambda program: program,
    "set-cover": set_cover,
    "knapsack": knapsack,
    "independent-set": independent_set,
    "max-sat": max_sat,
}


def peer_model(model: Any, program: bench.Instance) -> None:  # noqa: ANN401
    x = [model.new_int_var(lower, upper, "") for lower, upper, _ in program["variables"]]
    rows = (program[field] for field in ("supports", "coefficients", "relations", "limits"))
    for support, coefficients, relation, limit in zip(*rows, strict=True):
        total = sum(factor * x[i - 1] for i, factor in zip(support, coefficients, strict=True))
        model.add({"<=": total <= limit, "=": total == limit, ">=": total >= limit}[relation])
    model.minimize(sum(cost * x[i] for i, (_, _, cost) in enumerate(program["variables"])))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("command", type=Path)
    parser.add_argument("--limit", type=float, default=10)
    parser.add_argument("--workers", type=int, nargs="*", default=[2, 8])
    parser.add_argument("--only", default="")
    options = parser.parse_args()
    bench.MODELS["integer-program"] = peer_model

    print("| Program | Ours | CP-SAT |\n|---|---|---|")
    for row in csv.DictReader((options.data / "optima.tsv").read_text().splitlines(), delimiter="\t"):
        wanted = row["problem"] in PROGRAMS and re.search(options.only, row["file"])
        if not wanted or row["format"] == "mps-mixed":
            continue
        instance = bench.read_instance(options.command, row["problem"], options.data / row["file"])
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "program.json")
            path.write_text(json.dumps(PROGRAMS[row["problem"]](instance)))
            ours = bench.run_command(options, "integer-program", path)
            program = {"problem": "integer-program", "file": str(path), "sense": "min"}
            peer = bench.run_cp_sat(options, program) if options.workers else "not run"
        bench.print_row(Path(row["file"]).stem, ours, peer)


if __name__ == "__main__":
    main()
