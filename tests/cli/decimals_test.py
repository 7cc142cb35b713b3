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
        self.assertEqual(answer["status"], "optimal")
        bound, value = Fraction(answer["bound"]), Fraction(answer["value"])
        self.assertTrue(best * (1 - Fraction(1, 10**6)) <= bound <= best, (answer, float(best)))
        self.assertLessEqual(abs(value - best), best / 10**6)
        if answer["guarantee"] is not None:
            self.assertLessEqual(value, Fraction(answer["guarantee"]) * best)

    def schedule(self, problem, times, scenarios):
        rows = [f"s{s},j{j},{times[j]},{w}\n" for s, (w, jobs) in enumerate(scenarios) for j in jobs]
        self.write("t.csv", "scenario,job,time,weight\n" + "".join(rows))
        return self.ask("solve", problem, "t.csv", "--exact")

    def test_a_weight_far_below_the_others_stays_small(self):
        times, scenarios = ["70"] * 3, [("0.75", [0, 1]), ("0.25", [1, 2]), ("3.1e-18", [0, 2])]
        answer = self.schedule("sm2", times, scenarios)
        self.expect_close_below(answer, best_schedule(times, scenarios, sum))
        self.assertEqual(answer["assignment"]["j0"], answer["assignment"]["j2"])
        self.assertIn("moves no value by more than", answer["notes"][0])

    def test_significant_digits_are_kept_at_any_magnitude(self):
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
