"""Runs `allocation` beside OR-Tools CP-SAT and HiGHS, and prints Markdown tables.

    allocation_bench.py DATA COMMAND [--limit SECONDS] [--peer-limit SECONDS] [--only REGEX]
    allocation_bench.py DATA COMMAND --scale LINES...

The objective is the sum of makespans in units picked, and a capacity is 5% above an even share of
the products. Each file is run as it is, and then with one further rule or another objective. The
peers need `pip install ortools highspy`; a peer limit of 0 leaves them out.
"""

import argparse
import csv
import itertools
import math
import random
import re
import tempfile
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path

from schedule_bench import (
    Model,
    own_bound,
    print_head,
    print_row,
    run_command,
    run_peer,
    solve_with_cp_sat,
    solve_with_highs,
)

NORTHWIND = ("baskets/northwind_order_details.csv", "orderID", "productID", "quantity")
CASES = {
    "Retail day, 4": (("orders/online-retail-2010-12-01.csv", "InvoiceNo", "StockCode", "Quantity"), 4),
    "df_lines, 2": (("orders/df_lines.csv", "OrderNumber", "SKU", "PCS"), 2),
    "Northwind, 4": (NORTHWIND, 4),
}


def read_orders(path: Path, columns: list[str]) -> list[Counter[str]]:
    orders: dict[str, Counter[str]] = defaultdict(Counter)
    for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()):
        order, product, quantity = (row[column].strip() for column in columns)
        if int(quantity) > 0:
            orders[order][product] += int(quantity)
    return list(orders.values())


@dataclass(frozen=True)
class Rules:
    paces: list[int]
    apart: list[list[str]] = field(default_factory=list)
    together: list[list[str]] = field(default_factory=list)
    tail: int = 0
    shift: int = 0


def variants(orders: list[Counter[str]], machines: int) -> dict[str, Rules]:
    """Every other zone at two thirds of the speed; a fifth of the products in pairs; the worst tenth of the
    orders; and overtime beyond the median order's own bound."""
    plain = Rules([1] * machines)
    products = sorted(set().union(*orders))
    drawn = random.Random(1).sample(products, len(products) // 10 * 2)
    pairs = [drawn[at : at + 2] for at in range(0, len(drawn), 2)]
    bounds = sorted(own_bound(list(order.values()), machines) for order in orders)
    return {
        "none": plain,
        "speeds": replace(plain, paces=[2 + machine % 2 for machine in range(machines)]),
        "apart": replace(plain, apart=pairs),
        "together": replace(plain, together=pairs),
        "tail": replace(plain, tail=math.ceil(len(orders) / 10)),
        "overtime": replace(plain, shift=bounds[len(bounds) // 2]),
    }


class AllocationModel(Model):
    """The textbook model, with each order's own bound, and the first product's machine fixed where all are alike."""

    def __init__(self, orders: list[Counter[str]], capacity: int, rules: Rules) -> None:
        self.machines, self.constant = len(rules.paces), 0
        self.cost, self.domains, self.rows, self.places = [], [], [], {}
        fastest, slowest = min(rules.paces), max(rules.paces)
        floors = [
            max(fastest * own_bound(list(order.values()), self.machines), math.ceil(order.total() / sum(1 / pace for pace in rules.paces) - 1e-9))
            for order in orders
        ]
        most = slowest * max(order.total() for order in orders)
        level = self.variable(sorted(floors)[-rules.tail], most, rules.tail) if rules.tail else self.variable(rules.shift, rules.shift)
        for order, floor in zip(orders, floors, strict=True):
            if slowest * order.total() <= self.domains[level][0]:
                continue
            excess = self.variable(0 if rules.tail else max(floor - rules.shift, 0), slowest * order.total(), 1)
            if rules.tail:
                self.rows.append(({excess: 1, level: 1}, floor, None))
            for machine, pace in enumerate(rules.paces):
                self.limit({job: pace * units for job, units in order.items()}, machine, 0, {excess: -1, level: -1})
        for machine in range(self.machines):
            self.limit(dict.fromkeys(sorted(set().union(*orders)), 1), machine, capacity, {})
            for group in rules.apart:
                self.limit(dict.fromkeys(group, 1), machine, 1, {})
            for one, other in rules.together:
                self.limit({one: 1, other: -1}, machine, 0, {})
        if fastest == slowest:
            self.domains[next(iter(self.places.values()))[0]] = (1, 1)

    def limit(self, amounts: dict[str, int], machine: int, most: int, rest: dict[int, int]) -> None:
        """The amounts of the products on a machine, and the rest, add up to at most this."""
        if self.machines == 2 and machine == 1:
            row = {self.place(job)[0]: -amount for job, amount in amounts.items()}
            self.rows.append((row | rest, None, most - sum(amounts.values())))
        else:
            self.rows.append(({self.place(job)[machine]: amount for job, amount in amounts.items()} | rest, None, most))


def flags_of(rules: Rules, capacity: int, folder: Path) -> list[object]:
    """The paces 2 and 3 are the speeds 3 and 2, so the model's values are then in sixths."""

    def table(name: str, *rows: tuple[object, ...]) -> Path:
        with (folder / name).open("w", newline="") as file:
            csv.writer(file).writerows(rows)
        return folder / name

    zones = ((zone, capacity, 6 // pace if pace > 1 else 1) for zone, pace in enumerate(rules.paces, 1))
    words: list[object] = ["--machine-table", table("zones.csv", ("machine", "capacity", "speed"), *zones)]
    for flag, groups in (("apart", rules.apart), ("together", rules.together)):
        rows = [(f"g{number}", job) for number, group in enumerate(groups) for job in group]
        words += [f"--{flag}", table(f"{flag}.csv", ("group", "job"), *rows)] if rows else []
    words += ["--objective", "tail", "--tail-share", 0.1] if rules.tail else []
    return words + (["--objective", "overtime", "--shift", rules.shift] if rules.shift else [])


def compare(options: argparse.Namespace) -> None:
    print_head("Orders", "Rule", "Ours", "CP-SAT", "HiGHS")
    for name, ((file, *columns), machines) in CASES.items():
        orders = read_orders(options.data / file, columns)
        capacity = math.ceil(1.05 * len(set().union(*orders)) / machines)
        flags = zip(("--scenario-column", "--job-column", "--quantity-column"), columns, strict=True)
        words = ["allocation", options.data / file, *itertools.chain(*flags), "--time-limit", options.limit]
        for rule, rules in variants(orders, machines).items():
            if not re.search(options.only, f"{name} {rule}"):
                continue
            with tempfile.TemporaryDirectory() as folder:
                ours = run_command(options.command, list(map(str, words + flags_of(rules, capacity, Path(folder)))), 2)
            if rule == "speeds" and ours.value is not None:
                ours = replace(ours, value=round(6 * ours.value), bound=round(6 * ours.bound))
            cells: list[object] = [ours]
            if options.peer_limit > 0:
                model = AllocationModel(orders, capacity, rules)
                # CP-SAT needs eight workers for its portfolio, even on two cores.
                for peer, threads in ((solve_with_cp_sat, 8), (solve_with_highs, 2)):
                    cells.append(run_peer(peer, model, options.peer_limit, threads))
            print_row(name, rule, *cells)


def scale(options: argparse.Namespace) -> None:
    """Orders of 20 lines on average, over 4,000 products of Zipf's popularity, in 8 zones."""
    print_head("Lines", "Limit", "Value / bound", "Seconds", "MB")
    popularity = list(itertools.accumulate(1 / (rank + 30) for rank in range(4000)))
    for lines in map(int, options.scale):
        rng = random.Random(1)
        with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
            file.write("scenario,job,quantity\n")
            order = 0
            for _ in range(lines // 1000):
                for product in rng.choices(range(4000), cum_weights=popularity, k=1000):
                    order += rng.random() < 0.05
                    file.write(f"o{order},p{product},{rng.choice((1, 1, 2, 3, 6, 12, 24))}\n")
            file.flush()
            words = ["allocation", file.name, "--machines", "8", "--capacity", "525"]
            result = run_command(options.command, [*words, "--time-limit", str(options.limit)], 2)
        figures = f"{result.value:,} / {result.bound:,}"
        print_row(lines, options.limit, figures, f"{result.seconds:.1f}", round(result.megabytes))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("command", type=Path)
    parser.add_argument("--limit", type=float, default=1)
    parser.add_argument("--peer-limit", type=float, default=20)
    parser.add_argument("--only", default="")
    parser.add_argument("--scale", type=float, nargs="+")
    options = parser.parse_args()
    (scale if options.scale else compare)(options)


if __name__ == "__main__":
    main()
