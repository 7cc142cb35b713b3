"""Times the installed Python package, and prints a Markdown table.

    python_bench.py DATA COMMAND
"""

import json
import runpy
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import reductio as rd


def row(work: str, seconds: float) -> None:
    print(f"| {work} | {seconds:.2f} |", flush=True)


def timed(work: Callable[[], object]) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(3))


def import_time(before: str) -> float:
    program = f"import time, {before}; t = time.perf_counter(); import reductio; print(time.perf_counter() - t)"
    return float(subprocess.run([sys.executable, "-c", program], capture_output=True, check=True).stdout)


def main(data: Path, command: str) -> None:
    print("| Work | Seconds |\n|---|---|")
    for before in ("sys", "highspy", "ortools.sat.python.cp_model"):
        row(f"import, after {before}", import_time(before))

    rng, size = np.random.default_rng(1), 10**6
    skus = np.array([f"SKU-{number}" for number in range(20_000)], dtype=object)
    orders = np.sort(rng.integers(0, size // 5, size))
    lines = pd.DataFrame({"order": orders, "sku": rng.choice(skus, size), "quantity": rng.integers(1, 13, size)})
    row("a frame of a million order lines", timed(lambda: rd.read(rd.Allocation, lines, machines=4)))
    graph = nx.gnm_random_graph(size // 5, size, seed=1)
    row("a NetworkX graph of a million edges", timed(lambda: rd.MaxCut.from_networkx(graph)))
    nx.set_edge_attributes(graph, 2.5, "weight")
    row("the same with weights", timed(lambda: rd.MaxCut.from_networkx(graph)))
    matrix = nx.to_scipy_sparse_array(graph)
    row("the same as a sparse matrix", timed(lambda: rd.MaxCut.from_matrix(matrix)))

    path = data / "gset/G14.txt"
    cut = rd.read(rd.MaxCut, path)
    row("solve of G14, from Python", timed(lambda: rd.solve(cut)))
    words = [command, "solve", "max-cut", str(path), "--json"]
    row("the same by the command", min(json.loads(subprocess.check_output(words))["seconds"] for _ in range(3)))

    with redirect_stdout(None):
        example = runpy.run_path(str(Path(__file__).parents[2] / "examples/python/qubo_sampler.py"))
    row("verify of the example's reduction to QUBO", timed(lambda: rd.verify(example["party_to_qubo"])))


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
