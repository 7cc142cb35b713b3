"""Speeds, groups, the further objectives, and plans that are tested by date."""

import csv
import itertools
import math
import random
import unittest
from fractions import Fraction

from command import CommandTest

LINES = "order,sku,description,qty\n1,a,Green tea,3\n1,b,,4\n2,b,=Jam,2\n2,c,Salt,2\n"


def worth(orders, speeds, plan, objective, shift):
    spans = sorted(
        max(sum(work for job, work in order.items() if plan[job] == at) / speed for at, speed in enumerate(speeds))
        for order in orders
    )
    return {
        "sum": sum(spans),
        "worst": spans[-1],
        "tail": sum(spans[-math.ceil(len(spans) * Fraction(3, 10)) :]),
        "overtime": sum(max(span - shift, 0) for span in spans),
    }[objective]


class Rules(CommandTest):
    def table(self, name, header, rows):
        return self.write(name, "".join(",".join(map(str, row)) + "\n" for row in (header.split(","), *rows)))

    def solve(self, *flags, lines=LINES):
        return self.ask("solve", "allocation", self.write("lines.csv", lines), *flags)

    def refused(self, *flags, lines=LINES):
        return self.refusal("solve", "allocation", self.write("lines.csv", lines), *flags)

    def test_values_and_bounds_hold_for_the_numbers_as_written(self):
        rng = random.Random(1)
        for turn in range(64):
            objective = ("sum", "worst", "tail", "overtime")[turn % 4]
            long_times, long_speeds = turn & 4, turn & 8
            hours = [
                {job: repr(rng.random() * 9) if long_times else f"{rng.randint(1, 40) / 4}" for job in rng.sample("abcde", 3)}
                for _ in range(7)
            ]
            speeds = [repr(rng.uniform(0.5, 2)) if long_speeds else rng.choice(("0.8", "1", "1.2", "120")) for _ in range(3)]
            lines = self.table("lines.csv", "day,task,hours", ((day, *line) for day, own in enumerate(hours) for line in own.items()))
            staff = self.table("staff.csv", "person,speed", zip("xyz", speeds, strict=True))
            more = {"tail": ("--tail-share", "30%"), "overtime": ("--shift", "3.125")}.get(objective, ())
            answer = self.ask("solve", "allocation", lines, "--machine-table", staff, "--objective", objective, *more, "--exact")

            orders = [{job: Fraction(time) for job, time in own.items()} for own in hours]
            given = (orders, list(map(Fraction, speeds)))
            plans = (dict(zip("abcde", choice, strict=True)) for choice in itertools.product(range(3), repeat=5))
            best = min(worth(*given, plan, objective, Fraction("3.125")) for plan in plans)
            plan = {job: "xyz".index(person) for job, person in answer["assignment"].items()}
            own = worth(*given, plan, objective, Fraction("3.125"))
            with self.subTest(turn=turn, speeds=speeds):
                self.assertAlmostEqual(Fraction(answer["value"]), own, delta=1e-13)
                self.assertTrue(best - Fraction(1, 10**4) <= Fraction(answer["bound"]) <= best)
                self.assertEqual(answer["status"] == "optimal", not long_times and not long_speeds)
                self.assertTrue(own == best or answer["status"] == "feasible")

    def test_groups_are_kept_and_survive_json(self):
        apart = self.table("apart.csv", "Group,Product", [("g", "a"), ("g", "c")])
        together = self.table("together.csv", "kit,sku", [("set", "a"), ("set", "B")])
        flags = ("--machines", 2, "--apart", apart, "--together", together, "--objective", "overtime", "--shift", 1.5)
        self.assertEqual(self.solve(*flags)["value"], 6)
        self.printed("reduce", "allocation", "lines.csv", *flags, "-o", "saved.json")
        self.assertEqual(self.ask("solve", "allocation", "saved.json")["value"], 6)
        plan = self.table("plan.csv", "job,machine", [("a", 1), ("b", 2), ("c", 1)])
        self.assertIn("group 'g' apart, group 'set' together", self.call("evaluate", "allocation", "lines.csv", plan, *flags).stderr)

    def test_only_the_rules_that_conflict_are_named(self):
        lines = "order,sku\n" + "".join(f"1,{job}\n" for job in "abcdefg")
        rows = [(pair, job) for pair in ("ab", "de", "bc", "fg", "ac") for job in pair]
        flags = ("--machines", 2, "--capacity", 6, "--apart", self.table("apart.csv", "group,job", rows))
        answer = self.solve(*flags, lines=lines)
        self.assertEqual(answer["status"], "infeasible")
        self.assertEqual(answer["notes"][-1], "no plan on 2 machines keeps group 'ab' apart, group 'bc' apart and group 'ac' apart")
        pins = self.table("pins.csv", "job,machine", [("a", 1), ("b", 1), ("g", 2)])
        together = self.table("together.csv", "group,job", [("kit", "a"), ("kit", "g")])
        note = self.solve("--machines", 2, "--pins", pins, "--together", together, lines=lines)["notes"][-1]
        self.assertIn("keeps the pins of 'a', the pins of 'g' and group 'kit' together", note)

    def test_a_rule_that_is_not_understood_is_refused(self):
        for text, words in (("a,b\nb,c\n", "group"), ("group,job\ng,a\ng,z\n", "--new-jobs"), ("group,job\na,b\nb,c\n", "one job")):
            self.assertIn(words, self.refused("--machines", 2, "--apart", self.write("apart.csv", text)))
        for speed in ("0", "-1", ""):
            self.assertIn("zones.csv:3", self.refused("--machine-table", self.write("zones.csv", f"zone,speed\nx,2\ny,{speed}\n")))
        for flags in (("--shift", 8), ("--objective", "tail"), ("--objective", "tail", "--tail-share", 0)):
            self.refused("--machines", 2, *flags)

    def held_out(self, dates, *flags):
        """The order that is held out has as many units as its place in the file."""
        lines = "order,when,sku,qty\n" + "".join(f'o{at},"{date}",tea,{at}\n' for at, date in enumerate(dates, 1))
        return ("solve", "allocation", self.write("lines.csv", lines), "--machines", 1, "--holdout", 0.34, "--date-column", "when", *flags)

    def test_the_latest_order_is_held_out_however_dates_are_written(self):
        for dates in (
            ("2026-01-09", "2026-01-10", "2025-12-31"),
            ("2026-01-09T23:30:00+01:00", "2026-01-09 22:45:00Z", "2026-01-09 8:00"),
            ("13/01/2026", "02/02/2026", "31/12/2025"),
            ("1/13/2026 12:05 AM", "1/13/2026 12:01 PM", "1/13/2026 11:59 am"),
            ("9 Jan 2026", "Feb 1st, 2026", "Mon 05-Jan-26"),
            ("20260109", "20260110", "20251231"),
            ("46031.25", "46031.5", "999"),
            ("2026-01-09", "2026-01-09", "2026-01-08"),
        ):
            with self.subTest(dates=dates):
                self.assertEqual(self.ask(*self.held_out(dates))["holdout"]["value"], 2)

    def test_dates_in_doubt_are_refused(self):
        either = ("01/03/2026", "02/02/2026", "03/01/2026")
        self.assertRegex(self.refusal(*self.held_out(either)), "lines.csv:2: .*--date-order dmy or --date-order mdy")
        self.assertEqual(self.ask(*self.held_out(either, "--date-order", "dmy"))["holdout"]["value"], 1)
        self.assertEqual(self.ask(*self.held_out(either, "--date-order", "mdy"))["holdout"]["value"], 3)
        for bad in ("2026-02-30", "soon", "17", "2026-01-05 25:00"):
            self.assertIn("lines.csv:3", self.refusal(*self.held_out(("2026-01-01", bad, "2026-01-02"))))
        self.assertIn("'o2' has no date", self.refusal(*self.held_out(("2026-01-01", "", "2026-01-02"))))

    def test_a_plan_for_judging_comes_with_the_command_to_use(self):
        answer = self.solve("--machines", 2, "--holdout=0.5", "--seed", 3)
        self.assertRegex(answer["notes"][-1], "for judging.* solve allocation lines.csv --machines 2 --seed 3 --json$")
        self.assertEqual(answer["holdout"]["in_turn_value"], 2)

    def test_new_jobs_are_placed_without_a_look_at_the_orders(self):
        plan = self.table("plan.csv", "sku,zone", [("b", 1), ("gone", 2)])
        answers = [
            self.ask("evaluate", "allocation", self.write("lines.csv", "order,sku\n" + rows), plan, "--machines", 2)
            for rows in ("1,b\n1,d\n2,c\n2,a\n", "1,a\n1,b\n1,c\n1,d\n")
        ]
        for answer in answers:
            self.assertEqual((answer["new_jobs"], answer["assignment"]), (3, {"a": 2, "b": 1, "c": 1, "d": 2}))

    def test_jobs_that_the_search_never_saw_are_spread(self):
        lines = "order,sku\n1,x\n1,y\n" + "".join(f"2,{job}\n" for job in "abcdef")
        self.assertEqual(self.solve("--machines", 2, "--holdout", 0.5, lines=lines)["holdout"]["value"], 3)

    def test_the_work_list_describes_the_jobs_and_loads_are_times(self):
        start = self.table("start.csv", "job,machine", [(job, "slow") for job in "abc"])
        zones = self.table("zones.csv", "zone,speed", [("slow", 1), ("fast", 8)])
        self.solve("--machine-table", zones, "--start", start, "--work-list", "moves.csv", "--loads", "loads.csv")
        moves = {row["job"]: row["description"] for row in csv.DictReader(self.read("moves.csv").splitlines())}
        self.assertEqual(moves, {"a": "Green tea", "b": "'=Jam", "c": "Salt"})
        self.assertEqual(self.read("loads.csv").splitlines()[1:], ["1,fast,0.875", "2,fast,0.5"])

    def test_the_report_says_what_drives_the_value(self):
        lines = "order,sku,qty\nbulk,a,900\n" + "".join(f"{order},{'ab'[order % 2]},{1 + order % 3}\n" for order in range(50))
        self.solve("--machines", 2, "--report", "page.html", lines=lines)
        for words in ("bulk", "90.1% of the value", "Sum of makespans", "leaves out 1 scenario above 6", "workload", "in turn"):
            self.assertIn(words, self.read("page.html"))
        self.assertIn("'bulk' sets the value", self.printed("solve", "allocation", "lines.csv", "--machines", 2, "--objective", "worst"))
        self.assertNotIn("driven", self.printed("solve", "allocation", self.write("even.csv", lines.replace("900", "9")), "--machines", 2))


if __name__ == "__main__":
    unittest.main()
