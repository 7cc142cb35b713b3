"""`inspect`, and workbooks and kept solutions through the command."""

import unittest
import zipfile

from command import CommandTest

TILL = """\
Day sheet
Bill,Time,Item,Qty
7,09:04,tea,1
7,09:04,jam,2
7,,Subtotal,3
8,10:15,tea,1
8,10:15,NULL,1
"""
COLUMNS = ("--scenario-column", "Bill", "--job-column", "Item", "--time-column", "none")


class Inspect(CommandTest):
    def test_it_shows_columns_skips_counts_and_first_rows(self):
        seen = self.ask("inspect", "sm2", self.write("till.csv", TILL), *COLUMNS)
        self.assertEqual((seen["format"], seen["items"], seen["groups"]), ("table", 2, 2))
        self.assertEqual([c["role"] for c in seen["columns"]], ["scenario", None, "job", None])
        self.assertEqual([skip["line"] for skip in seen["skipped"]], [2, 5, 7])
        self.assertEqual(seen["first"], ["scenario 7: 'tea', 'jam'", "scenario 8: 'tea'"])
        self.assertIn("line 5  a row of totals", self.printed("inspect", "sm2", "till.csv", *COLUMNS))

    def test_it_shows_edges_and_any_other_problem(self):
        graph = self.ask("inspect", "max-cut", "-", input="a b 1.5\nb c 2\n")
        self.assertEqual(graph["first"][0], "'a' and 'b', weight 1.5")
        formula = self.ask("inspect", "sat", "-", input="p cnf 2 2\n-2 1 0\n2 0\n")
        self.assertEqual(formula["first"], ["variables: 2", "clauses: -2 1; 2"])

    def test_a_solution_is_saved_as_a_workbook_and_read_again(self):
        self.printed("solve", "sm2", "week.csv", "-o", "plan.xlsx")
        with zipfile.ZipFile(self.folder / "plan.xlsx") as book:
            self.assertIsNone(book.testzip())
        self.assertEqual(self.ask("evaluate", "sm2", "week.csv", "plan.xlsx#Solution")["value"], 5)
        again = ("solve", "sm2", "week.csv", "--start", "plan.xlsx#1", "-o", "plan.xlsx")
        self.assertIn("input", self.refusal(*again))

    def test_a_file_has_the_form_that_its_ending_says(self):
        self.printed("solve", "sm2", "week.csv", "-o", "plan.tsv")
        self.assertEqual(self.read("plan.tsv").splitlines()[0], "job\tmachine")
        self.write("today.csv", "job,machine\nlathe,1\ndrill,1\nsaw,1\n")
        allocation = ("solve", "allocation", "week.csv", "--machines", 2, "--start", "today.csv")
        self.printed(*allocation, "--work-list", "moves.xlsx")
        self.assertTrue(zipfile.is_zipfile(self.folder / "moves.xlsx"))
        before = self.files()
        for flag, name in (("-o", "plan.csv.gz"), ("-o", "plan.xls"), ("--work-list", "moves.json")):
            self.assertIn("ending", self.refusal(*allocation, flag, name))
        self.assertIn("extension", self.refusal("reduce", "max-cut", "-", "-o", "g.graph", input="a b\n"))
        self.assertEqual(self.files(), before)

    def test_a_switch_takes_no_value(self):
        self.write("p.lp", "Minimize\n x\nSubject To\nBinary\n x\nEnd\n")
        self.assertIn("maximize", self.refusal("solve", "integer-program", "p.lp", "--maximize=false"))

    def test_only_a_start_may_lack_a_job(self):
        self.write("old.csv", "Tool,Bench\nlathe,A\ndrill,B\nplane,B\n")
        answer = self.ask("solve", "sm2", "week.csv", "--start", "old.csv")
        self.assertTrue(any("'saw'" in note for note in answer["notes"]))
        self.assertIn("'saw'", self.refusal("evaluate", "sm2", "week.csv", "old.csv"))


if __name__ == "__main__":
    unittest.main()
