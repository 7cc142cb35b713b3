"""What the tests of the command share. CTest names the program in REDUCTIO."""

import json
import os
import random
import subprocess
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("REDUCTIO", ROOT / "build/release/bin/reductio")).resolve()
ORDERS = ROOT / "examples/data/orders.csv"

# The paper's Example 1. Its least total makespan is 5.
WEEK = """\
scenario,job,time
Mon,lathe,2
Mon,drill,1
Mon,saw,1
Tue,drill,1
Tue,saw,1
Wed,drill,1
Wed,saw,1
"""


def random_graph(vertices: int) -> str:
    """A dense graph in Gset form. From 200 vertices on, its maximum cut is out of reach."""
    rng = random.Random(vertices)
    pairs = [(u, v) for v in range(2, vertices + 1) for u in range(1, v) if rng.random() < 0.5]
    return f"{vertices} {len(pairs)}\n" + "".join(f"{u} {v} 1\n" for u, v in pairs)


class CommandTest(unittest.TestCase):
    """Runs the command in a folder of its own, which holds week.csv."""

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.write("week.csv", WEEK)

    def write(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def files(self) -> set[str]:
        return {path.name for path in self.folder.iterdir()}

    def call(self, *words: object, **how: object) -> subprocess.CompletedProcess[str]:
        options: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **how}
        if "input" not in how:
            options.setdefault("stdin", subprocess.DEVNULL)
        command = [str(word) for word in (PROGRAM, *words)]
        return subprocess.run(command, cwd=self.folder, encoding="utf-8", timeout=300, **options)

    def printed(self, *words: object, **how: object) -> str:
        done = self.call(*words, **how)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout

    def ask(self, *words: object, **how: object) -> dict[str, Any]:
        """The JSON output, with its decimals exact."""
        return json.loads(self.printed(*words, "--json", **how), parse_float=Decimal)

    def refusal(self, *words: object, **how: object) -> str:
        """The message of a call that must exit with status 2 and print nothing else."""
        done = self.call(*words, **how)
        self.assertEqual((done.returncode, done.stdout or ""), (2, ""), done.stderr)
        return done.stderr
