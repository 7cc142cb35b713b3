"""Writes and checks proofs, and prints a Markdown table. The checker needs NumPy.

    proofs_bench.py DATA COMMAND VIPRCHK
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from schedule_bench import print_head, print_row

CHECKER = Path(__file__).parents[2] / "python/reductio/check.py"
CASES = (
    ("sm2", "baskets/groceries.csv"),
    ("max-cut", "gset/G14.txt"),
    ("max-cut", "gset/G81.txt"),
    ("tsp", "tsp/pcb442.tsp"),
    *(("integer-program", f"integer-program/{name}.mps") for name in ("p0033", "p0201", "p0282")),
)


def timed(*words: object) -> tuple[str, float]:
    start = time.perf_counter()
    return subprocess.check_output(list(map(str, words)), text=True), time.perf_counter() - start


def main(data: Path, command: str, viprchk: str) -> None:
    print_head("Instance", "Value", "The search's bound", "The proof's", "Writing, s", "MB", "Checking, s")
    for problem, name in CASES:
        vipr = problem == "integer-program"
        with tempfile.NamedTemporaryFile(suffix=".vipr" if vipr else ".json") as proof:
            words = (command, "solve", problem, data / name, "--json")
            (plain, without), (proven, seconds) = timed(*words), timed(*words, "--proof", proof.name)
            checking = timed(*([viprchk] if vipr else [sys.executable, str(CHECKER)]), proof.name)[1]
            numbers = (json.loads(plain)["value"], json.loads(plain)["bound"], json.loads(proven)["proof_bound"])
            figures = (max(seconds - without, 0), Path(proof.name).stat().st_size / 1e6, checking)
        print_row(Path(name).stem, *(f"{number:,}" for number in numbers), *(f"{figure:.1f}" for figure in figures))


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], sys.argv[3])
