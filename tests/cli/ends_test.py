"""Outside samplers and MaxSAT solvers get the problem that is meant, and their answers come back."""

import itertools
import unittest

from command import CommandTest

PLAN = "Minimize\n 3 a + 2 b\nSubject To\n staffed: a + b >= 1\nBinary\n a b\nEnd\n"


class Ends(CommandTest):
    def test_the_best_sample_of_a_written_qubo_lifts_to_the_optimum(self):
        chain = ("integer-program", self.write("plan.lp", PLAN), "--via", "integer-program-to-qubo")
        self.printed("reduce", *chain, "-o", "plan.qubo")
        lines = self.read("plan.qubo").splitlines()
        entries = [list(map(int, line.split())) for line in lines if line[0] not in "cp"]
        best = min(
            itertools.product((0, 1), repeat=2),
            key=lambda x: sum(q * x[i] * x[j] for i, j, q in entries),
        )
        answer = self.ask("lift", *chain, self.write("best.txt", str(dict(enumerate(best)))))
        self.assertEqual((answer["value"], answer["assignment"]), (2, {"a": 0, "b": 1}))

        done = self.call("lift", *chain, self.write("poor.txt", "00\n"))
        self.assertIn("breaks constraint staffed", done.stderr)

    def test_a_constraint_that_breaks_in_mid_chain_is_named(self):
        self.write("f.wcnf", "h 1 0\nh -2 0\n3 2 0\n")
        via = "max-sat-to-integer-program,integer-program-to-qubo"
        done = self.call("lift", "max-sat", "f.wcnf", "--via", via, self.write("s.txt", "11\n"))
        self.assertIn("integer-program it breaks constraint 2", done.stderr)
        done = self.call("evaluate", "max-sat", "f.wcnf", self.write("v.txt", "v 1 2 0\n"))
        self.assertIn("breaks hard clause 2", done.stderr)

    def test_not_all_equal_clauses_come_with_a_warning_and_a_chain_that_works(self):
        edge = ("max-cut", self.write("edge.txt", "2 1\n1 2 5\n"), "--via")
        done = self.call("reduce", *edge, "max-cut-to-max-nae-sat", "-o", "edge.wcnf")
        self.assertIn("max-nae-sat-to-max-sat", done.stderr)
        self.assertIn("all-equal", self.read("edge.wcnf"))
        via = "max-cut-to-max-nae-sat,max-nae-sat-to-max-sat"
        self.assertEqual(self.call("reduce", *edge, via, "-o", "edge.wcnf").stderr, "")
        values = self.ask("solve", "max-sat", "edge.wcnf")["assignment"].values()
        model = self.write("model.txt", "v " + "".join(str(int(value)) for value in values) + "\n")
        self.assertEqual(self.ask("lift", *edge, via, model)["value"], 5)


if __name__ == "__main__":
    unittest.main()
