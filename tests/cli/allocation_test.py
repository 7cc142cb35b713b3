"""Allocation from order lines to a work list."""

import csv
import unittest
from decimal import Decimal

from command import ROOT, CommandTest

DATA = ROOT / "examples/data/warehouse"
WAREHOUSE = (DATA / "lines.csv", "--machine-table", DATA / "zones.csv", "--pins", DATA / "pins.csv")
TODAY = ("--start", DATA / "today.csv")
LINES = "scenario,job,quantity\nMon,a,2\nMon,b,4\nMon,a,1\nMon,c,-5\nTue,a,1\nTue,c,1\n"


class Allocation(CommandTest):
    def solve(self, *flags, lines=LINES):
        return self.ask("solve", "allocation", self.write("lines.csv", lines), *flags)

    def refused(self, *flags):
        return self.refusal("solve", "allocation", self.write("lines.csv", LINES), *flags)

    def test_lines_add_up_and_a_return_cancels_nothing_in_other_orders(self):
        answer = self.solve("--machines", 1)
        self.assertEqual(answer["value"], 7 + 2)
        self.assertIn("return", " ".join(answer["notes"]))
        self.assertEqual(self.solve("--machines", 2, "--objective", "worst")["value"], 4)

    def test_work_is_quantity_times_time(self):
        lines = "scenario,job,time,Units\nMon,a,0.5,3\nTue,a,2,1.25\n"
        answer = self.solve("--machines", 2, "--quantity-column", "units", lines=lines)
        self.assertEqual(answer["value"], 4)
        times = self.write("times.csv", "job,time\na,0.1\nb,1\nc,3\n")
        self.assertEqual(self.solve("--machines", 1, "--times", times)["value"], Decimal("7.4"))

    def test_a_bound_holds_for_products_that_are_rounded(self):
        quantity, time = "0.30000000000000004", "1234.5678901234567"
        lines = f"scenario,job,time,quantity\nMon,a,{time},{quantity}\n"
        bound = self.solve("--machines", 2, lines=lines)["bound"]
        self.assertTrue(0 <= Decimal(quantity) * Decimal(time) - bound < Decimal("1e-9"))

    def test_sizes_and_capacities_may_have_different_decimals(self):
        sizes = self.write("sizes.csv", "job,size\na,0.25\nb,1.25\nc,1\n")
        zones = self.write("zones.csv", "machine,capacity\nSmall,0.2\nLarge,\n")
        answer = self.solve("--machine-table", zones, "--sizes", sizes)
        self.assertEqual(set(answer["assignment"].values()), {"Large"})
        answer = self.solve("--machines", 2, "--capacity", "1.25", "--sizes", sizes)
        self.assertEqual(answer["value"], 4 + 2)

    def test_a_note_says_which_rule_cannot_be_met(self):
        pins = self.write("pins.csv", "job,machine\na,2\nb,2\nc,2\n")
        start = self.write("start.csv", "job,machine\na,1\nb,1\nc,1\n")
        sizes = self.write("sizes.csv", "job,size\na,2\nb,2\nc,2\n")
        for flags, words in (
            (("--capacity", 1), "total size of the jobs is 3"),
            (("--capacity", 2, "--pins", pins), "pins of machine '2'"),
            (("--capacity", 2, "--start", start, "--max-moves", 0), "too few moves"),
            (("--capacity", 3, "--sizes", sizes), "cannot be packed"),
        ):
            answer = self.solve("--machines", 2, *flags)
            self.assertEqual((answer["status"], answer["value"]), ("infeasible", None))
            self.assertIn(words, answer["notes"][-1])

    def test_todays_plan_may_be_out_of_date(self):
        start = self.write("start.csv", "job,machine\na,1\nb,Annex\nold,2\n")
        flags = ("--machines", 2, "--capacity", 2, "--start", start, "--work-list", "moves.csv")
        self.assertIn("start.csv:3: there is no machine 'Annex'", self.refused(*flags))
        answer = self.solve(*flags, "--max-moves", 1, "--closed", "Annex")
        self.assertEqual(answer["assignment"], {"a": 1, "b": 2, "c": 1, "old": 2})
        self.assertEqual(self.read("moves.csv").splitlines()[1:], ["b,Annex,2,0,0", "c,,1,0,0"])

    def test_tables_match_whatever_a_spreadsheet_did_to_their_names(self):
        lines = "Order,SKU,Qty\n1,0031,4\n1,Peas,3\n2,Peas,1\n2,0031,2\n"
        zones = self.write("zones.csv", "Zone\nDry\nCold store\n")
        pins = self.write("pins.csv", "Product,Zone\n31,cold store\nPEAS ,cold store\n")
        answer = self.solve("--machine-table", zones, "--pins", pins, lines=lines)
        self.assertEqual(answer["assignment"], {"0031": "Cold store", "Peas": "Cold store"})
        start = self.write("start.csv", "sku,zone\n31.0,0\npeas,0\nsalt,\n")
        answer = self.solve("--machines", 2, "--start", start, "--max-moves", 0, lines=lines)
        self.assertEqual((answer["value"], set(answer["assignment"])), (10, {"0031", "Peas", "salt"}))

    def test_no_rule_is_dropped(self):
        pins = self.write("pins.csv", "job,machine\na,1\nice,2\n")
        self.assertRegex(self.refused("--machines", 2, "--pins", pins), "pins.csv:3: .*--new-jobs")
        self.assertEqual(self.solve("--machines", 2, "--pins", pins, "--new-jobs")["assignment"]["ice"], 2)
        sizes = ["--sizes", self.write("sizes.csv", "job,size\na,2\nb,1\nbulk,3\n")]
        self.assertIn("no size for job 'c'", self.refused("--machines", 2, "--capacity", 4, *sizes))
        sizes += ["--default-size", "3"]
        self.assertEqual(self.solve("--machines", 2, "--capacity", 4, *sizes)["status"], "infeasible")
        self.assertIn("without a capacity", self.refused("--machines", 2, *sizes))
        zones = ("--machine-table", self.write("zones.csv", "zone,capacity,staff\nA,2,4\nB,2,1\n"))
        self.assertIn("'staff'", self.refused(*zones))
        self.assertEqual(self.solve(*zones, "--speed-column", "none")["value"], 5)

    def test_a_plan_that_is_best_already_has_no_moves(self):
        start = self.write("start.csv", "job,machine\na,3\nb,2\nc,1\n")
        self.assertEqual(self.solve("--machines", 3, "--start", start)["moves"], 0)

    def test_the_work_list_adds_up_to_the_gain_also_on_held_out_orders(self):
        answer = self.ask(
            "solve", "allocation", *WAREHOUSE, *TODAY, "--max-moves", 4, "--holdout", "0.25",
            "--work-list", "moves.csv", "--report", "page.html", "-o", "plan.csv",
        )  # fmt: skip
        moves = list(csv.DictReader(self.read("moves.csv").splitlines()))
        held = answer["holdout"]
        self.assertEqual((len(moves), held["scenarios"]), (answer["moves"], 15))
        self.assertEqual(int(moves[-1]["total saving"]), answer["start_value"] - answer["value"])
        later = sum(int(move["held-out saving"]) for move in moves)
        self.assertEqual(later, held["start_value"] - held["value"])
        self.assertGreater(held["start_gain_margin"], 0)
        whole = self.ask("evaluate", "allocation", *WAREHOUSE, "plan.csv")
        self.assertEqual(whole["value"], answer["value"] + held["value"])
        for title in ("The gain by number of moves", "How full the machines are", "held out"):
            self.assertIn(title, self.read("page.html"))

    def test_random_plans_are_worth_their_mean(self):
        lines = "scenario,job\n" + "".join(f"{s},a\n{s},b\n" for s in range(10))
        held = self.solve("--machines", 2, "--holdout", "0.39", lines=lines)["holdout"]
        self.assertEqual((held["scenarios"], held["value"]), (3, 3))
        self.assertAlmostEqual(held["random_value"], Decimal("4.5"), delta=0.09)

    def test_wrong_calls_say_what_is_wrong(self):
        pins = self.write("pins.csv", "job,machine\na,1\nb,7\n")
        self.assertIn("pins.csv:3", self.refused("--machines", 2, "--pins", pins))
        self.assertIn("--machine-table", self.refused())
        self.assertIn("--start", self.refused("--machines", 2, "--max-moves", 1))
        self.assertIn("--holdout", self.refused("--machines", 2, "--holdout", 1))
        self.assertIn("worst", self.refused("--machines", 2, "--objective", "max"))
        self.refused("--machines", 2, "--start", pins, "--work-list", pins)
        self.assertIn("b,7", self.read(pins))

    def test_scheduling_points_here(self):
        done = self.call("solve", "sm", self.write("lines.csv", LINES), "--machines", 3, "--time-column", "none")
        self.assertIn("solve allocation lines.csv --machines 3", done.stderr)
        times = self.write("times.csv", "scenario,job,time\nMon,a,1\nTue,a,2\n")
        self.assertIn(
            "solve allocation times.csv --machines 2 --objective worst",
            self.refusal("solve", "mm2", times),
        )


if __name__ == "__main__":
    unittest.main()
