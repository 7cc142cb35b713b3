"""What the compiler says about steps that do not fit and types that lack a member."""

import os
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDES = [f"-I{ROOT / layer}" for layer in ("lib", "problems", "reductions")]
PRELUDE = """
#include <reductio/run/brute_force.hpp>
#include <reductio/run/compose.hpp>
#include <reductio/reductions/sm2_to_max_cut.hpp>
using namespace reductio;
"""


def messages(code):
    """The compiler's lines about code that must not compile, but for the trail of includes."""
    done = subprocess.run([os.environ["CXX"], "-std=c++20", "-fsyntax-only", *INCLUDES, "-xc++", "-"],
                          input=PRELUDE + code, capture_output=True, text=True, check=False)
    assert done.returncode != 0, "it compiles"
    lines = done.stderr.splitlines()
    return [line for line in lines if not line.lstrip().startswith(("In file included", "from "))]


class Messages(unittest.TestCase):
    def expect_named_first(self, code, *names):
        lines = messages(code)
        for name in names:
            self.assertIn(name, lines[0])
        self.assertIn("the steps do not fit", next(line for line in lines if "error" in line))
        self.assertLess(len(lines), 30)

    def test_a_solver_of_another_problem(self):
        self.expect_named_first("auto a = Sm2ToMaxCut{} | BruteForce<Mm2>{};", "MaxCut", "Mm2")

    def test_reductions_that_do_not_meet(self):
        self.expect_named_first("auto a = Sm2ToMaxCut{} | Sm2ToMaxCut{};", "MaxCut", "Sm2")

    def test_an_instance_of_another_problem(self):
        self.expect_named_first("auto f(const Mm2& p) { return reduce(p, Sm2ToMaxCut{}); }", "Mm2", "Sm2")

    def test_each_missing_member_is_named(self):
        said = "\n".join(messages("""
            struct NoApply { using Source = Sm2; using Target = Sm2;
                             static constexpr std::string_view name = "a"; };
            struct NoRun { using Problem = MaxCut; static constexpr std::string_view name = "b"; };
            struct NoEvaluate { using Solution = int; static constexpr std::string_view name = "c";
                                static constexpr Sense sense = Sense::minimize; };
            void f() {
                NoApply{} | Sm2ToMaxCut{};
                Sm2ToMaxCut{} | NoRun{};
                ProblemType::of<NoEvaluate>();
            }"""))
        self.assertIn("a reduction needs: Reduced<Source, Target> apply(const Source&) const", said)
        self.assertIn("a solver needs: Outcome<Problem> run(", said)
        self.assertIn("a problem needs: <an ordered type> evaluate(const Solution&) const", said)


if __name__ == "__main__":
    unittest.main()
