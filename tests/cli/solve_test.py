"""`solve` and `evaluate`: their answers, and what they say to a wrong call."""

import csv
import itertools
import unittest
from decimal import Decimal

from command import ORDERS, WEEK, CommandTest, random_graph


def total_makespan(machine_of: dict[str, int]) -> Decimal:
    loads: dict[str, list[Decimal]] = {}
    for row in csv.DictReader(ORDERS.read_text().splitlines()):
        pair = loads.setdefault(row["scenario"], [Decimal(0), Decimal(0)])
        pair[machine_of[row["job"]] - 1] += Decimal(row["time"])
    return sum(map(max, loads.values()), Decimal(0))


class Answers(CommandTest):
    def test_the_value_is_that_of_the_assignment(self) -> None:
        answer = self.ask("solve", "sm2", ORDERS, "--exact")
        self.assertEqual(answer["status"], "optimal")
        self.assertEqual(answer["value"], total_makespan(answer["assignment"]))
        self.assertEqual(answer["bound"], answer["value"])
        for job, machine in answer["assignment"].items():
            moved = answer["assignment"] | {job: 3 - machine}
            self.assertGreaterEqual(total_makespan(moved), answer["value"])

    def test_plain_output_has_the_figures_and_each_machines_jobs(self) -> None:
        text = self.printed("solve", "sm2", "week.csv", "--via", "sm2-to-max-cut,brute-force")
        for line in (
            "status +optimal",
            "value +5",
            "bound +5",
            "gap +0",
            "guarantee +exact",
            "chain +sm2-to-max-cut,brute-force",
        ):
            self.assertRegex(text, f"(?m)^{line}$")
        self.assertRegex(text, r"machine \d \(2 jobs\)\n  (drill, lathe|lathe, saw)\n")
        self.assertRegex(text, r"machine \d \(1 job\)\n  (drill|saw)\n")

    def test_jobs_are_listed_by_name(self) -> None:
        self.write("bays.txt", "bay 10,Crane\nbay 9,anvil\n")
        self.write("one.csv", "job,machine\n1,1\n2,1\n3,1\n4,1\n")
        text = self.printed("lift", "sm2", "bays.txt", "--via", "sm2-to-sm", "one.csv")
        self.assertIn("anvil, bay 9, bay 10, Crane\n", text)

    def test_totals_beyond_a_double_are_exact(self) -> None:
        time = "123456789012345.67"
        self.write("long.csv", f"scenario,job,time\nMon,a,{time}\nTue,a,{time}\n")
        self.assertEqual(self.ask("solve", "sm2", "long.csv")["value"], 2 * Decimal(time))

    def test_yes_and_no(self) -> None:
        yes = self.ask("solve", "sat", self.write("yes.cnf", "p cnf 2 2\n1 0\n-1 -2 0\n"))
        self.assertEqual((yes["status"], yes["assignment"]), ("yes", {"1": True, "2": False}))
        no = self.ask("solve", "sat", self.write("no.cnf", "p cnf 1 2\n1 0\n-1 0\n"))
        self.assertEqual((no["status"], no["assignment"]), ("no", None))

    def test_threads_do_not_change_the_answer(self) -> None:
        call = ("solve", "max-cut", self.write("graph.txt", random_graph(60)), "--seed", 7)
        one, three = (
            self.ask(*call, "--via", "goemans-williamson", "--threads", n) for n in (1, 3)
        )
        self.assertEqual(one | {"seconds": 0}, three | {"seconds": 0})

    def test_no_time_still_gives_a_solution(self) -> None:
        answer = self.ask("solve", "sm2", ORDERS, "--time-limit", 0)
        self.assertEqual(answer["value"], total_makespan(answer["assignment"]))

    def test_notes_go_to_standard_error(self) -> None:
        done = self.call("solve", "max-cut", self.write("loop.txt", "2 2\n1 1 -3\n1 2 4\n"), "--json")
        self.assertIn("note:", done.stderr)
        self.assertNotIn("note:", done.stdout)


class SavedSolutions(CommandTest):
    def test_evaluate_reads_what_solve_saves(self) -> None:
        for name in ("best.json", "best.csv", "BEST.CSV"):
            value = self.ask("solve", "sm2", ORDERS, "-o", name)["value"]
            self.assertEqual(self.ask("evaluate", "sm2", ORDERS, name)["value"], value)

    def test_evaluate_claims_nothing_about_the_optimum(self) -> None:
        self.write("all.csv", "job,machine\nlathe,1\ndrill,1\nsaw,1\n")
        answer = self.ask("evaluate", "sm2", "week.csv", "all.csv")
        claims = [answer[field] for field in ("status", "value", "bound", "guarantee")]
        self.assertEqual(claims, ["feasible", 8, None, None])

    def test_a_start_is_improved_and_never_lost(self) -> None:
        self.write("all.csv", "job,machine\nlathe,1\ndrill,1\nsaw,1\n")
        answer = self.ask("solve", "sm2", "week.csv", "--start", "all.csv")
        self.assertEqual((answer["start_value"], answer["value"]), (8, 5))
        best = self.ask("solve", "sm2", ORDERS, "--exact", "-o", "best.json")["value"]
        for how in (("--via", "random"), ("--time-limit", "0")):
            again = self.ask("solve", "sm2", ORDERS, "--start", "best.json", *how)
            self.assertEqual(again["value"], best)

    def test_names_stay_text(self) -> None:
        names = ["=SUM(A1)", "+1", "-x", "@a", "<b>", 'say "hi", twice', "Café", "a\\b", "'q"]
        with open(self.folder / "odd.csv", "w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([("scenario", "job"), *itertools.product("ab", names)])
        answer = self.ask("solve", "sm2", "odd.csv", "-o", "saved.csv")
        self.assertCountEqual(answer["assignment"], names)
        for name, _ in csv.reader(self.read("saved.csv").splitlines()):
            self.assertNotIn(name[0], "=+-@")
        again = self.ask("evaluate", "sm2", "odd.csv", "saved.csv")
        self.assertEqual(again["assignment"], answer["assignment"])


class WrongCalls(CommandTest):
    def test_each_names_its_cause_or_remedy(self) -> None:
        self.write("four.txt", "a b c d\n")
        self.write("minus.csv", WEEK.replace("Mon,drill,1", "Mon,drill,-1"))
        self.write("part.csv", "job,machine\nlathe,1\ndrill,2\n")
        for call, said in {
            "": "a command is required",
            "slove sm2 week.csv": "solve",
            "solve sm2": "FILE",
            "solve maxcut week.csv": "max-cut",
            "solve sm2 absent.csv": "absent.csv",
            "solve sm2 minus.csv": "minus.csv:3:",
            "solve sm week.csv": "--machines",
            "solve sm2 week.csv --time-limt 1": "--time-limit",
            "solve sm2 week.csv --time-limit soon": "'soon'",
            "solve sm2 week.csv --time-limit nan": "'nan'",
            "solve sm2 week.csv --seed -1": "--seed",
            "solve sm2 week.csv --epsilon 0": "--epsilon",
            "solve sm2 week.csv --via local-serch": "local-search",
            "solve sm2 week.csv --via sm2-to-max-cut": "sm2-to-max-cut",
            "solve sm2 four.txt --via sm2-to-max-cut,brute-force": "sm2-to-max-cut does not apply",
            "solve sm2 - --times -": "standard input",
            "evaluate sm2 week.csv part.csv": "saw",
            "verify sm2-to-maxcut": "sm2-to-max-cut",
            "list --json --dot": "--dot",
        }.items():
            with self.subTest(call):
                self.assertIn(said, self.refusal(*call.split()))


if __name__ == "__main__":
    unittest.main()
