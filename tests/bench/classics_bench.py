"""Runs the command beside OR-Tools CP-SAT on the classic problems, and prints Markdown tables.

    classics_bench.py DATA COMMAND [--limit SECONDS] [--workers N...] [--only REGEX]
    classics_bench.py DATA COMMAND --scale [--limit SECONDS] [--only REGEX]

DATA holds `optima.tsv`, with the columns file, problem, sense and best, and the files that it
names. The peers need `pip install ortools elkai`. CP-SAT gets the textbook model of the instance as
the command read it, and the better value and the better bound of its runs count. A peer's time leaves
out reading and modelling; ours is that of the whole process. `--scale` runs ours alone on large
random input.
"""

import argparse
import csv
import importlib
import itertools
import json
import math
import os
import random
import re
import subprocess
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

# An instance in the command's JSON form, in which items count from 1.
Instance = dict[str, Any]
# A `CpModel`. Its module is imported only when the peer runs.
Model = Any


@dataclass
class Result:
    value: float | None
    bound: float | None
    seconds: float
    megabytes: float = 0

    def __str__(self) -> str:
        value, bound = ("none" if x is None else f"{x:,.10g}" for x in (self.value, self.bound))
        if self.value is not None and self.value == self.bound:
            return f"{value}, proven in {self.seconds:.2f} s"
        return f"{value} / {bound}"


def vertex_choices(model: Model, graph: Instance) -> tuple[dict[int, Any], Any]:
    """A variable for each vertex, and the weight of those that are chosen."""
    chosen = {v: model.new_bool_var("") for v in range(1, graph["vertices"] + 1)}
    return chosen, sum(w * x for w, x in zip(graph["weights"], chosen.values(), strict=True))


def independent_set(model: Model, graph: Instance) -> None:
    chosen, weight = vertex_choices(model, graph)
    for u, v in graph["edges"]:
        model.add_bool_or(~chosen[u], ~chosen[v])
    model.maximize(weight)


def vertex_cover(model: Model, graph: Instance) -> None:
    chosen, weight = vertex_choices(model, graph)
    for u, v in graph["edges"]:
        model.add_bool_or(chosen[u], chosen[v])
    model.minimize(weight)


def clique(model: Model, graph: Instance) -> None:
    pairs = set(itertools.combinations(range(1, graph["vertices"] + 1), 2))
    missing = pairs - {(min(edge), max(edge)) for edge in graph["edges"]}
    independent_set(model, graph | {"edges": sorted(missing)})


def coloring(model: Model, graph: Instance) -> None:
    """A variable for each vertex and each colour that first fit needs."""
    edges = sorted({(min(edge), max(edge)) for edge in graph["edges"] if edge[0] != edge[1]})
    vertices = range(1, graph["vertices"] + 1)
    earlier: dict[int, list[int]] = {v: [] for v in vertices}
    for u, v in edges:
        earlier[v].append(u)
    greedy: dict[int, int] = {}
    for v in vertices:
        taken = {greedy[u] for u in earlier[v]}
        greedy[v] = next(color for color in itertools.count() if color not in taken)
    used = [model.new_bool_var("") for _ in range(max(greedy.values()) + 1)]
    has = {v: [model.new_bool_var("") for _ in used] for v in vertices}
    for own in has.values():
        model.add_exactly_one(own)
    for u, v in edges:
        for first, second, color in zip(has[u], has[v], used, strict=True):
            model.add_at_most_one(first, second, ~color)
    for lower, higher in itertools.pairwise(used):
        model.add_implication(higher, lower)
    model.minimize(sum(used))


def knapsack(model: Model, items: Instance) -> None:
    taken = [model.new_bool_var("") for _ in items["profits"]]
    model.add(sum(w * x for w, x in zip(items["weights"], taken, strict=True)) <= items["capacity"])
    model.maximize(sum(p * x for p, x in zip(items["profits"], taken, strict=True)))


def bin_packing(model: Model, items: Instance) -> None:
    """A variable for each item and each bin that first fit decreasing needs."""
    sizes, capacity = items["sizes"], items["capacity"]
    rooms = [capacity] * len(sizes)
    for size in sorted(sizes, reverse=True):
        rooms[next(b for b, room in enumerate(rooms) if room >= size)] -= size
    used = [model.new_bool_var("") for room in rooms if room < capacity]
    put = [[model.new_bool_var("") for _ in used] for _ in sizes]
    for own in put:
        model.add_exactly_one(own)
    for b, is_open in enumerate(used):
        model.add(sum(size * own[b] for size, own in zip(sizes, put, strict=True)) <= capacity * is_open)
    for lower, higher in itertools.pairwise(used):
        model.add_implication(higher, lower)
    model.minimize(sum(used))


def set_cover(model: Model, cover: Instance) -> None:
    taken = [model.new_bool_var("") for _ in cover["sets"]]
    holders = defaultdict(list)
    for elements, x in zip(cover["sets"], taken, strict=True):
        for element in elements:
            holders[element].append(x)
    for holding in holders.values():
        model.add_bool_or(holding)
    model.minimize(sum(c * x for c, x in zip(cover["costs"], taken, strict=True)))


def over_the_earth(a: list[float], b: list[float]) -> int:
    lat_a, lon_a, lat_b, lon_b = (3.141592 * (int(x) + 5 * (x - int(x)) / 3) / 180 for x in a + b)
    q1, q2, q3 = math.cos(lon_a - lon_b), math.cos(lat_a - lat_b), math.cos(lat_a + lat_b)
    return int(6378.388 * math.acos(((1 + q1) * q2 - (1 - q1) * q3) / 2) + 1)


METRICS: dict[str, Callable[[list[float], list[float]], int]] = {
    "euclidean": lambda a, b: int(math.dist(a, b) + 0.5),
    "ceiling": lambda a, b: math.ceil(math.dist(a, b)),
    "pseudo_euclidean": lambda a, b: math.ceil(math.sqrt(((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) / 10)),
    "geographic": over_the_earth,
}


def distance_matrix(cities: Instance) -> list[list[int]]:
    matrix = [[0] * cities["cities"] for _ in range(cities["cities"])]
    rule = METRICS.get(cities["metric"])
    pairs = [(a, b) for a in range(len(matrix)) for b in range(a)]
    for place, (a, b) in enumerate(pairs):
        distance = rule(cities["points"][a], cities["points"][b]) if rule else cities["distances"][place]
        matrix[a][b] = matrix[b][a] = distance
    return matrix


def tsp(model: Model, cities: Instance) -> None:
    matrix = distance_matrix(cities)
    arcs = [(a, b, model.new_bool_var("")) for a, b in itertools.permutations(range(len(matrix)), 2)]
    model.add_circuit(arcs)
    model.minimize(sum(matrix[a][b] * x for a, b, x in arcs))


def steiner_tree(model: Model, graph: Instance) -> None:
    """Arcs away from the first terminal, at most one into each vertex, that carry a unit to each other."""
    root, *others = graph["terminals"]
    entering, gains, cost = defaultdict(list), defaultdict(list), []
    for u, v, weight in graph["edges"]:
        for tail, head in ((u, v), (v, u)):
            taken, flow = model.new_bool_var(""), model.new_int_var(0, len(others), "")
            model.add(flow <= len(others) * taken)
            entering[head].append(taken)
            gains[head].append(flow)
            gains[tail].append(-flow)
            cost.append(weight * taken)
    for v in entering.keys() - {root}:
        model.add(sum(gains[v]) == int(v in others))
        (model.add_exactly_one if v in others else model.add_at_most_one)(entering[v])
    model.minimize(sum(cost))


def write_points(path: Path) -> str:
    cities, draw = 10**5, random.Random(1).randrange
    head = f"TYPE: TSP\nDIMENSION: {cities}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
    path.write_text(head + "".join(f"{i + 1} {draw(10**6)} {draw(10**6)}\n" for i in range(cities)))
    return f"{cities:,} points"


def write_sparse_graph(path: Path) -> str:
    vertices, edges = 10**6, 5 * 10**6
    draw = random.Random(1).randrange
    with path.open("w") as file:
        file.write(f"p td {vertices} {edges}\n")
        for _ in range(edges):
            u = draw(vertices)
            file.write(f"{u + 1} {(u + 1 + draw(vertices - 1)) % vertices + 1}\n")
    return f"{vertices:,} vertices, {edges:,} edges"


MODELS: dict[str, Callable[[Model, Instance], None]] = {
    "independent-set": independent_set,
    "vertex-cover": vertex_cover,
    "clique": clique,
    "coloring": coloring,
    "knapsack": knapsack,
    "bin-packing": bin_packing,
    "set-cover": set_cover,
    "tsp": tsp,
    "steiner-tree": steiner_tree,
}
# Each writes a large instance, and says what it is.
LARGE: dict[str, Callable[[Path], str]] = {"vertex-cover": write_sparse_graph, "tsp": write_points}


def run_command(options: argparse.Namespace, problem: str, path: Path) -> Result:
    words = [options.command, "solve", problem, path, "--json", "--threads", "2"]
    with tempfile.TemporaryFile() as output:
        start = time.monotonic()
        process = subprocess.Popen([*words, "--time-limit", str(options.limit)], stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - start
        if code := os.waitstatus_to_exitcode(status):
            raise subprocess.CalledProcessError(code, words)
        output.seek(0)
        answer = json.load(output)
    return Result(answer["value"], answer["bound"], seconds, usage.ru_maxrss / 1024)


def read_instance(command: Path, problem: str, path: Path) -> Instance:
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "instance.json")
        subprocess.run([command, "reduce", problem, path, "-o", target], check=True, capture_output=True)
        instance: Instance = json.loads(target.read_text())
    return instance


def run_cp_sat(options: argparse.Namespace, row: dict[str, str]) -> Result:
    cp_model = importlib.import_module("ortools.sat.python.cp_model")
    instance = read_instance(options.command, row["problem"], options.data / row["file"])
    model = cp_model.CpModel()
    MODELS[row["problem"]](model, instance)
    scale = instance.get("scale", 1)
    values, bounds, seconds = [], [], math.inf
    for workers in options.workers:
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = options.limit
        solver.parameters.num_workers = workers
        status = solver.solve(model)
        if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            values.append(round(solver.objective_value) / scale)
            bounds.append(round(solver.best_objective_bound) / scale)
        seconds = min(seconds, solver.wall_time)
    best, tightest = (min, max) if row["sense"] == "min" else (max, min)
    return Result(best(values, default=None), tightest(bounds, default=None), seconds)


def run_elkai(options: argparse.Namespace, path: Path) -> str:
    """LKH with its default of ten runs. It takes no time limit and proves no bound."""
    matrix = distance_matrix(read_instance(options.command, "tsp", path))
    cities = importlib.import_module("elkai").DistanceMatrix(matrix)
    start = time.monotonic()
    tour = cities.solve_tsp()
    seconds = time.monotonic() - start
    return f"{sum(matrix[a][b] for a, b in itertools.pairwise(tour)):,} in {seconds:.2f} s"


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def compare(options: argparse.Namespace) -> None:
    print("| Problem | Instance | Best known | Ours | CP-SAT | elkai |\n|---|---|---|---|---|---|")
    table = (options.data / "optima.tsv").read_text().splitlines()
    for row in csv.DictReader(table, delimiter="\t"):
        if row["problem"] in MODELS and re.search(options.only, row["file"]):
            ours = run_command(options, row["problem"], options.data / row["file"])
            peer = run_cp_sat(options, row) if options.workers else "not run"
            lkh = run_elkai(options, options.data / row["file"]) if row["problem"] == "tsp" and options.workers else ""
            print_row(row["problem"], Path(row["file"]).stem, row["best"], ours, peer, lkh)


def measure_scale(options: argparse.Namespace) -> None:
    print("| Problem | Size | Value / bound | Seconds | MB |\n|---|---|---|---|---|")
    for problem, write in LARGE.items():
        if re.search(options.only, problem):
            with tempfile.TemporaryDirectory() as folder:
                size = write(Path(folder, "large"))
                ours = run_command(options, problem, Path(folder, "large"))
            print_row(problem, size, ours, f"{ours.seconds:.1f}", f"{ours.megabytes:.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("command", type=Path)
    parser.add_argument("--limit", type=float, default=10)
    parser.add_argument("--workers", type=int, nargs="*", default=[2, 8])
    parser.add_argument("--only", default="")
    parser.add_argument("--scale", action="store_true")
    options = parser.parse_args()
    (measure_scale if options.scale else compare)(options)


if __name__ == "__main__":
    main()
