"""Runs the command beside OR-Tools CP-SAT and HiGHS, and prints Markdown tables.

    schedule_bench.py DATA COMMAND [--limit SECONDS] [--threads N] [--only REGEX]
    schedule_bench.py DATA COMMAND --scale ENTRIES...

The peers need `pip install ortools highspy`. They get the same limit and threads, and the textbook
model after the presolve that a careful modeller would do. Their times leave out reading and
modelling, which the last column gives; ours are those of the whole process. CP-SAT also runs with
eight workers, which it needs for its whole portfolio even on fewer cores.
"""

import argparse
import csv
import importlib
import itertools
import json
import math
import multiprocessing
import os
import random
import re
import subprocess
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

ORDER_COLUMN, PRODUCT_COLUMN = "orderID", "productID"
GROCERIES = "baskets/groceries.csv"
GROCERY_TIMES = "baskets/groceries_times.csv"
NORTHWIND = "baskets/northwind_order_details.csv"
CHESS = "baskets/chess.dat"
BMS2 = "baskets/BMS2_itemset_mining.txt"
IBM01 = "hgr/ibm01.hgr"


@dataclass(frozen=True)
class Case:
    name: str
    problem: str
    file: str
    machines: int = 2
    times: str | None = None

    def arguments(self, data: Path) -> list[str]:
        words = [self.problem, str(data / self.file)]
        if self.problem == "mm":
            words += ["--machines", str(self.machines)]
        if self.times:
            words += ["--times", str(data / self.times)]
        if self.file == NORTHWIND:
            words += ["--scenario-column", ORDER_COLUMN, "--job-column", PRODUCT_COLUMN, "--time-column", "none"]
        return words


CASES = (
    Case("SM2 groceries", "sm2", GROCERIES),
    Case("SM2 groceries, with times", "sm2", GROCERIES, times=GROCERY_TIMES),
    Case("SM2 Northwind", "sm2", NORTHWIND),
    Case("SM2 chess", "sm2", CHESS),
    Case("SM2 ibm01", "sm2", IBM01),
    Case("SM2 BMS2", "sm2", BMS2),
    Case("MM2 groceries, with times", "mm2", GROCERIES, times=GROCERY_TIMES),
    Case("MM groceries, 4 machines", "mm", GROCERIES, 4),
    Case("MM2 BMS2", "mm2", BMS2),
    Case("MM ibm01, 4 machines", "mm", IBM01, 4),
    Case("MM chess, 4 machines", "mm", CHESS, 4),
)


@dataclass(frozen=True)
class Result:
    value: int | None
    bound: int
    seconds: float
    megabytes: float = 0

    def __str__(self) -> str:
        if self.value is None:
            return f"none / {self.bound:,}"
        if self.value == self.bound:
            return f"{self.value:,}, proven in {self.seconds:.3f} s"
        gap = f" ({self.value / self.bound - 1:.1%})" if self.bound > 0 else ""
        return f"{self.value:,} / {self.bound:,}{gap}"


def read_scenarios(path: Path) -> Iterable[Iterable[str]]:
    lines = path.read_text(encoding="utf-8").splitlines()
    if path.match(NORTHWIND):
        orders = defaultdict(list)
        for row in csv.DictReader(lines):
            orders[row[ORDER_COLUMN]].append(row[PRODUCT_COLUMN])
        return orders.values()
    if path.suffix == ".csv":
        return ([name.strip() for name in row if name.strip()] for row in csv.reader(lines))
    return (line.split() for line in (lines[1:] if path.suffix == ".hgr" else lines))


def own_bound(times: Sequence[int], machines: int) -> int:
    """What one scenario needs by itself: its optimum on two machines, or with equal times."""
    total = sum(times)
    if machines > 2:
        return max(*times, -(-total // machines))
    sums = 1
    for one in times:
        sums |= sums << one
    return next(load for load in range(-(-total // 2), total + 1) if sums >> load & 1)


class Model:
    """Minimise `constant + cost . x` over integers in `domains`, with `least <= row . x <= most`."""

    def __init__(self, case: Case, data: Path) -> None:
        self.machines = case.machines
        self.constant = 0
        self.cost: list[int] = []
        self.domains: list[tuple[int, int]] = []
        self.rows: list[tuple[dict[int, int], int | None, int | None]] = []
        self.places: dict[str, list[int]] = {}
        listed = list(map(set, read_scenarios(data / case.file)))
        self.times = {job: 1 for jobs in listed for job in jobs}
        if case.times:
            lines = (data / case.times).read_text(encoding="utf-8").splitlines()
            self.times = {row["job"].strip(): int(row["time"]) for row in csv.DictReader(lines)}

        weights = Counter(tuple(sorted(jobs)) for jobs in listed if jobs)
        loads = {jobs: [self.times[job] for job in jobs] for jobs in weights}
        bounds = {jobs: own_bound(loads[jobs], self.machines) for jobs in weights}
        if case.problem == "sm2":
            for jobs, weight in weights.items():
                if len(jobs) == 1:
                    self.constant += weight * bounds[jobs]
                else:
                    self.cover(jobs, self.variable(bounds[jobs], sum(loads[jobs]), weight))
        else:
            least = max(bounds.values())
            makespan = self.variable(least, max(map(sum, loads.values())), 1)
            for jobs in weights:
                if sum(loads[jobs]) > least:
                    self.cover(jobs, makespan)
        # Machines have no names, so the most frequent job may take the first.
        counts = Counter(job for jobs in weights for job in jobs if job in self.places)
        for job, _ in counts.most_common(1):
            self.domains[self.places[job][0]] = (1, 1)

    def variable(self, least: int, most: int, cost: int = 0) -> int:
        self.domains.append((least, most))
        self.cost.append(cost)
        return len(self.cost) - 1

    def place(self, job: str) -> list[int]:
        """One binary for each machine, or one in all on two machines."""
        if job not in self.places:
            count = 1 if self.machines == 2 else self.machines
            self.places[job] = [self.variable(0, 1) for _ in range(count)]
            if count > 1:
                self.rows.append((dict.fromkeys(self.places[job], 1), 1, 1))
        return self.places[job]

    def cover(self, jobs: Sequence[str], makespan: int) -> None:
        """No machine's load is above `makespan`."""
        total = sum(self.times[job] for job in jobs)
        for machine in range(len(self.place(jobs[0]))):
            load = {self.place(job)[machine]: self.times[job] for job in jobs}
            self.rows.append(({**load, makespan: -1}, None, 0))
            if self.machines == 2:
                self.rows.append(({**load, makespan: 1}, total, None))


def solve_with_cp_sat(model: Model, limit: float, threads: int) -> Result:
    cp_model = importlib.import_module("ortools.sat.python.cp_model")
    program = cp_model.CpModel()
    x = [program.new_int_var(least, most, "") for least, most in model.domains]
    weighted_sum = cp_model.LinearExpr.weighted_sum
    for row, least, most in model.rows:
        terms = weighted_sum([x[column] for column in row], list(row.values()))
        program.add_linear_constraint(
            terms,
            cp_model.INT_MIN if least is None else least,
            cp_model.INT_MAX if most is None else most,
        )
    program.minimize(weighted_sum(x, model.cost) + model.constant)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = limit
    solver.parameters.num_workers = threads
    start = time.perf_counter()
    found = solver.solve(program) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    seconds = time.perf_counter() - start
    value = round(solver.objective_value) if found else None
    return Result(value, math.ceil(solver.best_objective_bound - 1e-6), seconds)


def solve_with_highs(model: Model, limit: float, threads: int) -> Result:
    highspy = importlib.import_module("highspy")
    program = highspy.HighsLp()
    program.num_col_, program.num_row_ = len(model.cost), len(model.rows)
    program.col_cost_, program.offset_ = model.cost, model.constant
    program.col_lower_, program.col_upper_ = zip(*model.domains, strict=True)
    program.integrality_ = [highspy.HighsVarType.kInteger] * len(model.cost)
    rows = [row for row, _, _ in model.rows]
    program.row_lower_ = [-math.inf if least is None else least for _, least, _ in model.rows]
    program.row_upper_ = [math.inf if most is None else most for _, _, most in model.rows]
    program.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
    program.a_matrix_.start_ = [0, *itertools.accumulate(map(len, rows))]
    program.a_matrix_.index_ = [column for row in rows for column in row]
    program.a_matrix_.value_ = [factor for row in rows for factor in row.values()]
    solver = highspy.Highs()
    options = {"output_flag": False, "time_limit": limit, "threads": threads, "mip_rel_gap": 0.0}
    for option, setting in options.items():
        solver.setOptionValue(option, setting)
    solver.passModel(program)
    start = time.perf_counter()
    solver.run()
    seconds = time.perf_counter() - start
    info = solver.getInfo()
    found = info.primal_solution_status == highspy.kSolutionStatusFeasible
    value = round(info.objective_function_value) if found else None
    return Result(value, math.ceil(max(info.mip_dual_bound, 0) - 1e-6), seconds)


Peer = Callable[[Model, float, int], Result]


def run_peer(peer: Peer, model: Model, limit: float, threads: int) -> str:
    """In a process of its own: the two packages clash in one, and a peer may overrun its limit."""
    patience = 30 + 2 * limit
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        try:
            return str(pool.apply_async(peer, (model, limit, threads)).get(patience))
        except multiprocessing.TimeoutError:
            return f"no answer in {patience:g} s"


def run_command(command: Path, arguments: Sequence[str], threads: int) -> Result:
    words = [str(command), "solve", *arguments, "--threads", str(threads), "--json"]
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(words, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            raise subprocess.CalledProcessError(process.returncode, words)
        output.seek(0)
        answer = json.load(output)
    return Result(answer["value"], answer["bound"] or 0, seconds, usage.ru_maxrss / 1024)


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_head(*titles: str) -> None:
    print_row(*titles)
    print_row(*["---"] * len(titles))


def compare(options: argparse.Namespace) -> None:
    limits = sorted({min(1.0, options.limit), options.limit})
    peers: dict[str, tuple[Peer, int]] = {
        "CP-SAT": (solve_with_cp_sat, options.threads),
        "CP-SAT with eight workers": (solve_with_cp_sat, 8),
        "HiGHS": (solve_with_highs, options.threads),
    }
    if options.no_peers:
        peers = {}
    print_head(
        "Value / bound (gap)",
        *(f"reductio, {limit:g} s" for limit in limits),
        *(f"{name}, {options.limit:g} s" for name in peers),
        *(["Reading and modelling for them"] if peers else []),
    )
    for case in CASES:
        if not re.search(options.only, case.name, re.IGNORECASE):
            continue
        arguments = case.arguments(options.data)
        cells: list[object] = [
            run_command(options.command, [*arguments, "--time-limit", str(limit)], options.threads)
            for limit in limits
        ]
        if peers:
            start = time.perf_counter()
            model = Model(case, options.data)
            modelling = time.perf_counter() - start
            cells += [
                run_peer(peer, model, options.limit, threads) for peer, threads in peers.values()
            ]
            cells.append(f"{modelling:.3f} s")
        print_row(case.name, *cells)


def write_orders(path: Path, entries: int) -> None:
    """Orders of about five products, whose popularity follows Zipf's law, as a hypergraph."""
    source = random.Random(entries)
    products = range(1, entries // 100 + 2)
    popularity = list(itertools.accumulate(1 / (10 + rank) for rank in products))
    orders = []
    while entries > 0:
        size = 1 + int(source.expovariate(1 / 4.5))
        order = set(source.choices(products, cum_weights=popularity, k=size))
        orders.append(" ".join(map(str, order)))
        entries -= len(order)
    times = (str(source.randint(1, 100)) for _ in products)
    path.write_text("\n".join([f"{len(orders)} {len(products)} 10", *orders, *times, ""]))


def measure_scale(options: argparse.Namespace) -> None:
    print_head("Job entries", "Value / bound (gap)", "Seconds", "Peak MB")
    for entries in map(int, options.scale):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "orders.hgr"
            # A child's peak memory starts at its parent's, so this process stays small.
            with multiprocessing.get_context("spawn").Pool(1) as pool:
                pool.apply(write_orders, (path, entries))
            result = run_command(options.command, ["sm2", str(path)], options.threads)
        print_row(f"{entries:,}", result, f"{result.seconds:.1f}", f"{result.megabytes:.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("data", type=Path, help="the folder that holds baskets/ and hgr/")
    parser.add_argument("command", type=Path, help="the reductio command")
    parser.add_argument("--limit", type=float, default=20.0, help="seconds for each run")
    parser.add_argument("--threads", type=int, default=len(os.sched_getaffinity(0)))
    parser.add_argument("--only", default="", help="a regular expression for the cases to run")
    parser.add_argument("--no-peers", action="store_true", help="run only the command")
    parser.add_argument("--scale", type=float, nargs="+", help="sizes of generated orders to time")
    options = parser.parse_args()
    if options.scale:
        measure_scale(options)
    else:
        compare(options)


if __name__ == "__main__":
    main()
