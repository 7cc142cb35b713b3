"""Printed values and bounds against exact fractions, where a file has more digits than fit."""

import itertools
import random
import unittest
from fractions import Fraction

from command import CommandTest


def best_schedule(times, scenarios, combine):
    def worth(sides):
        return combine(
            Fraction(weight) * max(sum(Fraction(times[j]) for j in jobs if sides[j] == s) for s in (0, 1))
            for weight, jobs in scenarios
        )

    return min(map(worth, itertools.product((0, 1), repeat=len(times))))


class Decimals(CommandTest):
    def expect_close_below(self, answer, best):
        bound, value = Fraction(answer["bound"]), Fraction(answer["value"])
        self.assertEqual(answer["status"], "optimal" if bound == value else "feasible")
        self.assertGreaterEqual(value, best)
        self.assertTrue(best * (1 - Fraction(1, 10**6)) <= bound <= best, (answer, float(best)))
        self.assertLessEqual(abs(value - best), best / 10**6)
        if answer["guarantee"] is not None:
            self.assertLessEqual(value, Fraction(answer["guarantee"]) * best)

    def schedule(self, problem, times, scenarios):
        rows = [f"s{s},j{j},{times[j]},{w}\n" for s, (w, jobs) in enumerate(scenarios) for j in jobs]
        self.write("t.csv", "scenario,job,time,weight\n" + "".join(rows))
        return self.ask("solve", problem, "t.csv", "--time-column", "time", "--exact")

    def test_a_weight_far_below_the_others_stays_small(self):
        times, scenarios = ["70"] * 3, [("0.75", [0, 1]), ("0.25", [1, 2]), ("3.1e-18", [0, 2])]
        answer = self.schedule("sm2", times, scenarios)
        self.expect_close_below(answer, best_schedule(times, scenarios, sum))
        self.assertEqual(answer["assignment"]["j0"], answer["assignment"]["j2"])
        self.assertIn("moves no value by more than", answer["notes"][0])

    def test_significant_digits_are_kept_at_every_size(self):
        rng = random.Random(5)
        for _ in range(40):
            unit, odds = 10.0 ** rng.randint(-40, 10), 10.0 ** rng.randint(-40, 3)
            times = [repr(rng.uniform(1, 3) * unit) for _ in range(5)]
            scenarios = [(repr(rng.random() * odds), rng.sample(range(5), 3)) for _ in range(4)]
            self.expect_close_below(self.schedule("sm2", times, scenarios), best_schedule(times, scenarios, sum))
            plain = [("1", jobs) for _, jobs in scenarios]
            self.expect_close_below(self.schedule("mm2", times, plain), best_schedule(times, plain, max))

    def test_many_equal_probabilities(self):
        times = ["1234.56", "789.01", "2345.67"]
        scenarios = [(repr(1 / 7000), [s % 3, (s + 1) % 3]) for s in range(7000)]
        self.expect_close_below(self.schedule("sm2", times, scenarios), best_schedule(times, scenarios, sum))

    def test_tiny_numbers_that_fit_are_exact(self):
        answer = self.ask("solve", "max-cut", self.write("g", "a b 2e-30\nb c 5e-30\na c 1e-30\n"))
        self.assertEqual([Fraction(answer[key]) for key in ("value", "bound")], [Fraction(7, 10**30)] * 2)
        self.assertEqual(answer["notes"], [])

    def test_a_value_is_that_of_the_numbers_as_written(self):
        big, small = "98765432109.87654", "0.00000123456789012345"
        both = Fraction(big) + Fraction(small)
        for problem, text, flags in (
            ("max-cut", f"a b {big}\na b {small}\n", ()),
            ("spanning-tree", f"a b {big}\nb c {small}\n", ()),
            ("min-cut", f"p edge 2 2\ne 1 2 {big}\ne 1 2 {small}\n", ("--source", 2, "--sink", 1)),
            ("set-cover", f"set,element,cost\ns,a,{big}\nt,b,{small}\n", ()),
            ("max-sat", f"h 1 0\n{big} -1 0\n{small} -1 0\n", ()),
            ("job-sequencing", f"job,time,deadline,penalty\na,1,0,{big}\nb,1,0,{small}\n", ()),
            ("vector-scheduling", f"job,cpu\na,{big}\nb,{small}\n", ("--machines", 1)),
            ("allocation", f"order,sku,qty\n1,a,{big}\n1,b,{small}\n", ("--machines", 1)),
            ("tsp", f"from,to,distance\na,b,{big}\nb,c,{small}\nc,a,0\n", ()),
            ("integer-program", f"Max\n {big} x + {small} y\nst\n y >= 1\nBinary\n x y\nEnd\n", ()),
        ):
            with self.subTest(problem):
                answer = self.ask("solve", problem, self.write("f", text), *flags, "--exact")
                self.assertEqual(Fraction(answer["value"]), both)
                self.assertEqual(answer["status"], "feasible")
        self.write("q.coo", f"0 0 -{big}\n0 1 {small}\n1 1 -1\n")
        self.assertEqual(Fraction(self.ask("solve", "qubo", "q.coo")["value"]), Fraction(small) - Fraction(big) - 1)

    def test_tiny_coordinates_keep_their_digits(self):
        answer = self.ask("solve", "tsp", self.write("t.csv", "x,y\n0,0\n3e-25,4e-25\n3e-25,0\n0,4e-25\n"))
        self.assertEqual(Fraction(answer["value"]), Fraction(14, 10**25))
        self.assertTrue(0.99999 < Fraction(answer["bound"]) / Fraction(14, 10**25) <= 1)

    def test_sizes_may_have_the_digits_of_a_float(self):
        rng = random.Random(3)
        for _ in range(25):
            sizes = [repr(rng.choice((0.1, 0.2, 0.7, rng.random())) * rng.randint(1, 3)) for _ in range(6)]
            sizes.append(repr(rng.random() * 1e-5))
            self.write("k.csv", "weight,profit\n" + "".join(f"{size},{i + 1}\n" for i, size in enumerate(sizes)))
            fitting = [
                taken
                for taken in itertools.product((False, True), repeat=len(sizes))
                if sum(map(Fraction, itertools.compress(sizes, taken))) <= 1
            ]
            best = max(sum(itertools.compress(itertools.count(1), taken)) for taken in fitting)
            answer = self.ask("solve", "knapsack", "k.csv", "--capacity", 1, "--exact")
            self.assertIn(tuple(answer["assignment"].values()), fitting)
            self.assertTrue(answer["value"] <= best <= answer["bound"])
            self.assertEqual(answer["status"] == "optimal", answer["value"] == answer["bound"])

    def test_a_program_is_refused_only_if_its_answer_turns_on_last_digits(self):
        def program(row):
            return self.write("p.lp", f"Maximize\n x + y\nSubject To\n {row}\nGeneral\n x y\nEnd\n")

        for row in ("0.666666666667 x + y <= 2", "0.142857142857 x + 0.142857142857 y = 1", "x + y <= 2.9999999999999996"):
            self.assertIn("last digits", self.refusal("solve", "integer-program", program(row), "--exact"))
        for row, value in (("0.333333333333 x + y <= 2", 6), ("0.666666666667 x + y <= 2.5", 3)):
            answer = self.ask("solve", "integer-program", program(row), "--exact")
            self.assertEqual((answer["status"], answer["value"]), ("optimal", value))

    def test_an_upper_bound_moves_up(self):
        weights = ["1234.12345678901234567891", "0.33333333333333333333333", "7e-25"]
        edges = "".join(f"hub v{i} {weight}\n" for i, weight in enumerate(weights))
        bound = Fraction(self.ask("solve", "max-cut", self.write("g", edges))["bound"])
        self.assertTrue(0 <= bound - sum(map(Fraction, weights)) < Fraction(1, 10**9))

    def test_a_bound_without_an_end_is_rounded_to_the_weaker_side(self):
        self.write("v.vbp", "2\n7 9\n2\n1 8 1\n1 1 1\n")
        answer = self.ask("solve", "vector-scheduling", "v.vbp", "--machines", 2)
        self.assertTrue(0 < Fraction(8, 9) - Fraction(answer["bound"]) < Fraction(1, 10**16))


if __name__ == "__main__":
    unittest.main()
