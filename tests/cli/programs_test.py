"""Programs as people write them are solved, and mean the same to other solvers."""

import re
import subprocess
import unittest
from decimal import Decimal

from command import CommandTest

BAKERY = """Maximize
 profit: 3.5 bread + 2.25 x1 - 4 oven[a] + 7.5
Subject To
 flour: 0.5 bread + 0.4 x1 <= 5.1
 heat: bread - 8 oven[a] <= 0
Bounds
 x1 <= 6
Generals
 x1
Binaries
 oven[a]
End
"""
CREWS = "Minimize\n 5 day + 7 night\nSubject To\n a: 2 day + 3 night >= 13\n b: day - night <= 1\nGenerals\n day night\nEnd\n"
ROOM = "Maximize\n 0.3 x2 + 0.2 x1 + 0.5 end_ + 7\nSubject To\n room: x2 + x1 + 3 end_ <= 3\nBinaries\n x2 x1 end_\nEnd\n"


class Programs(CommandTest):
    def outside(self, *words):
        return subprocess.run(words, cwd=self.folder, capture_output=True, text=True, check=True).stdout

    def cbc(self, path, *flags):
        self.outside("cbc", path, *flags, "solve", "solu", "cbc.sol")
        return Decimal(re.findall(r"objective value (\S+)", self.read("cbc.sol"))[0])

    def test_a_mixed_program_is_solved_saved_and_read_back(self):
        path = self.write("bakery.lp", BAKERY)
        for saved in ("plan.json", "plan.csv", "plan.xlsx"):
            answer = self.ask("solve", "mixed-program", path, "-o", saved, "--report", "r.html")
            self.assertEqual((answer["status"], answer["value"]), ("optimal", Decimal("37.55")))
            self.assertEqual(answer["assignment"], {"bread": Decimal("7.8"), "x1": 3, "oven[a]": 1})
            self.assertTrue(0 <= answer["bound"] - answer["value"] <= answer["tolerance"] * 37)
            self.assertEqual(self.ask("evaluate", "mixed-program", path, saved)["value"], answer["value"])
        self.assertIn("bread = 7.8", self.read("r.html"))
        self.printed("reduce", "mixed-program", path, "-o", "bakery.json")
        self.assertEqual(self.ask("solve", "mixed-program", "bakery.json")["value"], answer["value"])
        self.assertIn("reductio solve mixed-program bakery.lp", self.refusal("solve", "integer-program", path))

    def test_an_unbounded_program_has_no_value(self):
        path = self.write("open.lp", "Minimize\n - x\nSubject To\n x - y <= 1\nEnd\n")
        answer = self.ask("solve", "mixed-program", path, "--report", "r.html")
        self.assertEqual((answer["status"], answer["value"], answer["bound"]), ("unbounded", None, None))

    def test_the_cost_of_a_solution_bounds_whole_variables(self):
        path = self.write("crews.lp", CREWS)
        answer = self.ask("solve", "integer-program", path)
        self.assertEqual((answer["status"], answer["value"]), ("optimal", 31))
        dear = self.write("dear.csv", "variable,value\nday,20\nnight,30\n")
        self.assertEqual(self.ask("evaluate", "integer-program", path, dear)["value"], 310)

    def test_opb_has_negated_literals_and_no_products(self):
        text = "* #variable= 3 #constraint= 2\nmin: +2 x1 -1 ~x2 +3 x3 ;\n+1 x1 +1 x2\n +1 ~x3>=3;\n"
        for name in ("f.opb", "f.txt"):
            self.assertEqual(self.ask("solve", "integer-program", self.write(name, text))["value"], 2)
        said = self.refusal("solve", "integer-program", self.write("p.opb", text + "+1 x1 x2 >= 1 ;\n"))
        self.assertIn("p.opb:5: products", said)

    def test_other_solvers_report_the_value_of_the_source(self):
        via = ("--via", "sm2-to-integer-program")
        for source, value in (
            (("mixed-program", self.write("bakery.lp", BAKERY)), "37.55"),
            (("integer-program", self.write("room.lp", ROOM)), "7.5"),
            (("sm2", self.write("shop.txt", "a b c\nb c\nb c\nd\n"), *via), "5"),
            (("knapsack", self.write("k.csv", "item,profit,weight\na,1.5,2\nb,2.25,3\n"), "--capacity", 3, "--via", "knapsack-to-integer-program"), "2.25"),
        ):
            back = ("lift", *source) if "--via" in source else ("evaluate", *source)
            for written in ("out.lp", "out.mps"):
                with self.subTest(problem=source[0], written=written):
                    done = self.call("reduce", *source, "-o", written)
                    flags = ["-max"] if "CBC needs -max" in done.stderr else []
                    self.assertEqual(self.cbc(written, *flags), Decimal(value))
                    self.assertEqual(self.ask(*back, "cbc.sol")["value"], Decimal(value))
                    self.assertEqual(self.ask("solve", "mixed-program", written)["value"], Decimal(value))
            self.outside("glpsol", "--lp", "out.lp", "-w", "glpk.sol")
            self.assertIn(f" o {value}\n", self.read("glpk.sol"))
            self.assertEqual(self.ask(*back, "glpk.sol")["value"], Decimal(value))

    def test_names_that_are_syntax_give_way_to_places(self):
        text = "NAME\nROWS\n N c\n G r\nCOLUMNS\n 2nd c 1 r 1\n x1 c 2 r 1\n free c 3 r 1\nRHS\n b r 4\nBOUNDS\n UP b 2nd 1\n UP b x1 1\nENDATA\n"
        path = self.write("odd.mps", text)
        self.printed("reduce", "mixed-program", path, "-o", "out.lp")
        self.assertEqual(self.cbc("out.lp"), 9)
        said = self.ask("evaluate", "mixed-program", path, "cbc.sol")["assignment"]
        self.assertEqual(said, {"2nd": 1, "x1": 1, "free": 2})

    def test_a_partial_or_broken_start_is_a_hint(self):
        for problem, text, hint, start in (
            ("integer-program", CREWS, "night,5\n", 35),
            ("integer-program", CREWS, "day,1\nnight,3\n", None),
            ("mixed-program", BAKERY, "x1,6\noven[a],0\n", 21),
        ):
            path = self.write("model.lp", text)
            answer = self.ask("solve", problem, path, "--start", self.write("hint.csv", "variable,value\n" + hint))
            self.assertEqual(answer["status"], "optimal")
            self.assertIn("a solution near it is the start", answer["notes"][-1])
            self.assertIn(answer["start_value"], [start] if start else [31, 33])


if __name__ == "__main__":
    unittest.main()
