"""`reduce` and `lift`, with the real CBC and CaDiCaL at the end of the chain."""

import subprocess
import unittest

from command import ORDERS, CommandTest


class OutsideSolvers(CommandTest):
    def outside(self, *words: str) -> str:
        return subprocess.run(words, cwd=self.folder, capture_output=True, text=True).stdout

    def test_cbc_finds_our_optimum(self) -> None:
        for problem, model in (("sm2", "model.lp"), ("mm2", "model.mps")):
            with self.subTest(problem):
                chain = (problem, ORDERS, "--via", f"{problem}-to-integer-program")
                self.printed("reduce", *chain, "-o", model)
                self.assertIn("Optimal", self.outside("cbc", model, "solve", "solution", "x.sol"))
                lifted = self.ask("lift", *chain, "x.sol", "-o", "lifted.csv")
                best = self.ask("solve", problem, ORDERS, "--via", "brute-force")["value"]
                self.assertEqual(lifted["value"], best)
                self.assertEqual(self.ask("evaluate", problem, ORDERS, "lifted.csv")["value"], best)
                # Another program's word is no proof.
                self.assertEqual((lifted["status"], lifted["bound"]), ("feasible", None))

    def test_cadical_splits_the_sets(self) -> None:
        sets = ["a b c", "c d", "a d e", "b e"]
        self.write("sets.txt", "\n".join(sets))
        chain = ("set-splitting", "sets.txt", "--via", "set-splitting-to-sat")
        self.printed("reduce", *chain, "-o", "sets.cnf")
        lifted = self.ask("lift", *chain, "-", input=self.outside("cadical", "sets.cnf"))
        self.assertEqual(lifted["status"], "yes")
        for names in sets:
            self.assertEqual({lifted["assignment"][name] for name in names.split()}, {1, 2})

    def test_an_outside_no_is_not_lifted(self) -> None:
        chain = ("set-splitting", self.write("odd.txt", "a b\nb c\nc a\n"))
        via = ("--via", "set-splitting-to-sat")
        self.printed("reduce", *chain, *via, "-o", "odd.cnf")
        self.write("odd.out", self.outside("cadical", "odd.cnf"))
        self.assertIn("odd.out", self.refusal("lift", *chain, *via, "odd.out"))

    def test_a_model_that_breaks_a_clause_is_refused(self) -> None:
        chain = ("set-splitting", self.write("pair.txt", "a b\n"), "--via", "set-splitting-to-sat")
        self.write("wrong.out", "s SATISFIABLE\nv 1 2 0\n")
        self.assertIn("does not solve", self.refusal("lift", *chain, "wrong.out"))

    def test_the_commands_form_a_pipeline(self) -> None:
        chain = ("sm2", "week.csv", "--via", "sm2-to-max-cut")
        graph = self.printed("reduce", *chain, "-o", "-")
        cut = self.printed("solve", "max-cut", "-", "--exact", "--json", input=graph)
        lifted = self.ask("lift", *chain, "-", input=cut)
        self.assertEqual((lifted["value"], lifted["chain"]), (5, ["sm2-to-max-cut"]))

    def test_a_format_must_suit_the_target(self) -> None:
        said = self.refusal("reduce", "sm2", "week.csv", "--via", "sm2-to-max-cut", "-o", "x.lp")
        self.assertIn("gset", said)
        self.assertEqual(self.files(), {"week.csv"})


if __name__ == "__main__":
    unittest.main()
