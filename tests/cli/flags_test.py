"""The flags, names and JSON fields that the manual shows, which scripts depend on."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

PROGRAM = Path(os.environ["REDUCTIO"]).resolve()

FILES = {
    "table.csv": "scenario,job,time\nx,a,2\nx,b,1\nx,c,1\ny,b,1\ny,c,1\nz,b,1\nz,c,1\n",
    "baskets.txt": "a,b,c\nb,c\nb,c\n",
    "times.csv": "job,time\na,2\nb,1\nc,1\n",
    "own.csv": "day;task;hours;count\nx;a;2,0;1\nx;b;1;1\nx;c;1;1\ny;b;1;2\ny;c;1;2\n",
    "start.csv": "job,machine\na,1\nb,1\nc,1\n",
    "edges.txt": "from,to\np,q\nq,r\n",
    "yes.cnf": "p cnf 2 2\n1 0\n-1 -2 0\n",
    "no.cnf": "p cnf 1 2\n1 0\n-1 0\n",
}

PROBLEMS = """
    mm2 sm2 mm sm set-splitting hypergraph-balancing max-cut max-nae-sat sat vector-scheduling
""".split()


class Flags(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name, text in FILES.items():
            (self.folder / name).write_text(text)

    def call(self, line: str, status: int = 0, given: str = "") -> str:
        done = subprocess.run(
            [PROGRAM, *line.split()], cwd=self.folder, input=given, capture_output=True, text=True
        )
        self.assertEqual(done.returncode, status, done.stderr)
        if status == 2:
            self.assertTrue(done.stderr and not done.stdout)
        return done.stdout

    def ask(self, line: str, given: str = "") -> dict[str, Any]:
        return json.loads(self.call(f"{line} --json", given=given))

    def has(self, said: dict[str, Any], **fields: object) -> None:
        self.assertEqual({name: said[name] for name in fields}, fields)

    def test_the_fields_of_an_answer(self) -> None:
        said = self.ask("solve sm2 table.csv --via sm2-to-max-cut,brute-force --start start.csv")
        self.has(said, version=1, problem="sm2", status="optimal", value=5, bound=5, guarantee=1)
        self.has(said, guarantee_in_expectation=False, chain=["sm2-to-max-cut", "brute-force"])
        self.has(said, start_value=8, interrupted=False, notes=[])
        self.assertGreaterEqual(said["seconds"], 0)
        self.assertEqual(set(said["assignment"]), {"a", "b", "c"})
        self.assertEqual({said["assignment"]["b"], said["assignment"]["c"]}, {1, 2})

    def test_yes_and_no(self) -> None:
        self.has(self.ask("solve sat yes.cnf"), status="yes", assignment={"1": True, "2": False})
        self.has(self.ask("solve sat no.cnf"), status="no", assignment=None)

    def test_the_flags_of_the_search(self) -> None:
        flags = "--exact --time-limit 600 --threads 1 --seed 5 --epsilon 0.5 --checked"
        self.has(self.ask(f"solve sm2 table.csv {flags}"), status="optimal", value=5)

    def test_the_flags_of_reading(self) -> None:
        for instance in (
            "sm2 -",
            "sm table.csv --machines 2",
            "sm2 baskets.txt --times times.csv --format baskets --no-header",
            "sm2 own.csv --scenario-column day --job-column task --time-column hours"
            " --weight-column count --separator semicolon --decimal comma --encoding latin1",
        ):
            with self.subTest(instance):
                self.has(self.ask(f"solve {instance} --exact", FILES["table.csv"]), value=5)
        self.has(self.ask("solve max-cut edges.txt --header"), value=2)

    def test_saving_and_evaluating(self) -> None:
        self.call("solve sm2 table.csv --exact -o best.json --report page.html")
        self.call("solve sm2 table.csv --exact --output best.csv")
        self.assertIn("<html", (self.folder / "page.html").read_text())
        self.assertTrue((self.folder / "best.csv").read_text().startswith("job,machine"))
        for name, value in (("best.json", 5), ("best.csv", 5), ("start.csv", 8)):
            self.has(self.ask(f"evaluate sm2 table.csv {name}"), status="feasible", value=value)

    def test_reduce_and_lift(self) -> None:
        self.call("reduce sm2 table.csv --via sm2-to-max-cut -o graph.txt")
        self.call("solve max-cut graph.txt --exact -o cut.json")
        self.has(self.ask("lift sm2 table.csv --via sm2-to-max-cut cut.json"), value=5)

    def test_plan(self) -> None:
        said = self.ask("plan sm2 table.csv")
        self.assertLessEqual({"problem", "presolve", "parts", "routes", "refused"}, set(said))
        fields = "name roles guarantee guarantee_in_expectation items entries seconds".split()
        self.assertLessEqual(set(fields), set(said["routes"][0]))

    def test_verify(self) -> None:
        [said] = self.ask("verify sm2-to-max-cut --seed 2 --instances 20")["reductions"]
        self.has(said, name="sm2-to-max-cut", problem="sm2", passed=True)
        self.assertGreaterEqual(said["instances"], 20)

    def test_list(self) -> None:
        said = self.ask("list")
        self.assertLessEqual(set(PROBLEMS), set(said["problems"]))
        reductions = {(r["name"], r["source"], r["target"]) for r in said["reductions"]}
        self.assertIn(("sm2-to-max-cut", "sm2", "max-cut"), reductions)
        solvers = {(s["name"], s["problem"]) for s in said["solvers"]}
        self.assertLessEqual({("brute-force", "sm2"), ("local-search", "max-cut")}, solvers)
        self.assertIn("digraph", self.call("list --dot"))

    def test_exit_statuses(self) -> None:
        self.assertRegex(self.call("--version"), r"^reductio \d+\.\d+\.\d+\n$")
        self.call("solve sm2", status=2)
        self.call("solve sm2 absent.csv", status=2)
        self.call("solve sm2 - --via sm2-to-max-cut,brute-force", status=2, given="a b c d\n")


if __name__ == "__main__":
    unittest.main()
