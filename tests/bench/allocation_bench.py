"""Runs `allocation` beside OR-Tools CP-SAT and HiGHS, and prints Markdown tables.

    allocation_bench.py DATA COMMAND [--limit SECONDS] [--peer-limit SECONDS] [--only REGEX]
    allocation_bench.py DATA COMMAND --scale LINES...

The objective is the sum of makespans in units picked, and a capacity is 5% above an even share of
the products. The peers need `pip install ortools highspy`; a peer limit of 0 leaves them out.
"""

import argparse
import csv
import itertools
import math
import random
import re
import tempfile
from collections import Counter, defaultdict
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
    "Retail day": (("orders/online-retail-2010-12-01.csv", "InvoiceNo", "StockCode", "Quantity"), 4),
    "df_lines": (("orders/df_lines.csv", "OrderNumber", "SKU", "PCS"), 2),
    "Northwind, 2": (NORTHWIND, 2),
    "Northwind, 4": (NORTHWIND, 4),
}


def read_orders(path: Path, columns: list[str]) -> list[Counter[str]]:
    orders: dict[str, Counter[str]] = defaultdict(Counter)
    for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()):
        order, product, quantity = (row[column].strip() for column in columns)
        if int(quantity) > 0:
            orders[order][product] += int(quantity)
    return list(orders.values())


class AllocationModel(Model):
    """The textbook model, with each order's own bound and the first product's machine fixed."""

    def __init__(self, orders: list[Counter[str]], machines: int, capacity: int) -> None:
        self.machines, self.constant = machines, 0
        self.cost, self.domains, self.rows, self.places = [], [], [], {}
        for order in orders:
            self.times = order
            least = own_bound(list(order.values()), machines)
            self.cover(list(order), self.variable(least, order.total(), 1))
        self.times = dict.fromkeys(self.places, 1)
        self.cover(list(self.places), self.variable(capacity, capacity))
        self.domains[next(iter(self.places.values()))[0]] = (1, 1)


def compare(options: argparse.Namespace) -> None:
    print_head("Orders", "Machines", "Capacity", "Ours", "CP-SAT", "HiGHS")
    for name, ((file, *columns), machines) in CASES.items():
        if not re.search(options.only, name):
            continue
        orders = read_orders(options.data / file, columns)
        capacity = math.ceil(1.05 * len(set().union(*orders)) / machines)
        flags = zip(("--scenario-column", "--job-column", "--quantity-column"), columns, strict=True)
        words = ["allocation", options.data / file, *itertools.chain(*flags)]
        words += ["--machines", machines, "--capacity", capacity, "--time-limit", options.limit]
        cells: list[object] = [run_command(options.command, list(map(str, words)), 2)]
        if options.peer_limit > 0:
            model = AllocationModel(orders, machines, capacity)
            # CP-SAT needs eight workers for its portfolio, even on two cores.
            for peer, threads in ((solve_with_cp_sat, 8), (solve_with_highs, 2)):
                cells.append(run_peer(peer, model, options.peer_limit, threads))
        print_row(name, machines, capacity, *cells)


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
