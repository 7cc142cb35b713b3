"""Runs the command beside HiGHS on programs in MPS or LP, and prints a Markdown table.

    mixed_bench.py COMMAND FILE... [--limit SECONDS] [--problem NAME]

Both get two threads and a relative gap of 1e-6. The peer needs `pip install highspy`.
"""

import argparse
import gzip
import importlib
import json
import subprocess
import tempfile
import time
from pathlib import Path


def cell(proven: bool, value: float | None, bound: float | None, seconds: float) -> str:
    shown = ["none" if number is None else f"{number:,.9g}" for number in (value, bound)]
    return f"{shown[0]} in {seconds:.2f} s" if proven else " / ".join(shown)


def ours(options: argparse.Namespace, path: Path) -> str:
    words = [options.command, "solve", options.problem, path, "--json", "--threads=2", f"--time-limit={options.limit}"]
    answer = json.loads(subprocess.run(words, capture_output=True, check=True).stdout)
    return cell(answer["status"] == "optimal", answer["value"], answer["bound"], answer["seconds"])


def peer(options: argparse.Namespace, path: Path) -> str:
    highspy = importlib.import_module("highspy")
    solver = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 2, "time_limit": options.limit, "mip_rel_gap": 1e-6}.items():
        solver.setOptionValue(name, value)
    with tempfile.TemporaryDirectory() as folder:
        plain = Path(folder, path.name.removesuffix(".gz"))
        plain.write_bytes(gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes())
        start = time.monotonic()
        solver.readModel(str(plain))
    solver.run()
    found = solver.getInfo()
    proven = solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return cell(proven, found.objective_function_value, found.mip_dual_bound, time.monotonic() - start)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("command", type=Path)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--limit", type=float, default=10)
    parser.add_argument("--problem", default="mixed-program")
    options = parser.parse_args()
    print("| Program | Ours | HiGHS |\n|---|---|---|")
    for path in options.files:
        print(f"| {path.name.split('.')[0]} | {ours(options, path)} | {peer(options, path)} |", flush=True)


if __name__ == "__main__":
    main()
