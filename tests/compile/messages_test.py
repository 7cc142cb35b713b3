"""What the compiler says about steps that do not fit and types that lack a member."""

import os
import re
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


def compiled(code, *flags):
    return subprocess.run([os.environ["CXX"], "-std=c++20", "-fsyntax-only", *flags, "-xc++", "-"],
                          input=PRELUDE + code, capture_output=True, text=True, check=False)


def problem(name, members):
    return f"""
        struct {name} {{ using Solution = Assignment; static constexpr std::string_view name = "p";
                        static constexpr Sense sense = Sense::maximize;
                        double evaluate(const Solution&) const; {members} }};
        const auto type_of_{name} = ProblemType::of<{name}>();"""


def reduction(name, members):
    return f"""
        struct {name} {{ using Source = Sm2; using Target = Sm2;
                        static constexpr std::string_view name = "r";
                        Reduced<Sm2, Sm2> apply(const Sm2&) const; {members} }};
        const AnyReduction erased_{name}{{{name}{{}}}};"""


def messages(code):
    """The compiler's lines about code that must not compile, but for the trail of includes."""
    done = compiled(code, *INCLUDES)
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

    def test_a_near_miss_stops_the_build(self):
        misses = {"feasible": ("bool feasible(const Solution&);", "bool feasible(Solution&) const;",
                               "bool feasible(const std::vector<bool>&) const;",
                               "private: bool feasible(const Solution&) const;"),
                  "solutions": ("Space<Solution> solutions();",),
                  "generate": ("int generate(Generator&) const;", "static int generate(Generator&);"),
                  "to_cpp": ("std::string to_cpp();",),
                  "find_optimum": ("std::optional<Solution> find_optimum();",),
                  "shape": ("Shape shape();", "int shape() const;"),
                  "split": ("void split(int) const;",),
                  "tolerance": ("double tolerance();",),
                  "worst_ratio": ("static constexpr double worst_ratio = 2;",),
                  "describe": ("AnyDescription describe() const;",),
                  "refusal": ("Refusal refusal(const Shape&) const; Refusal refusal(const Sm2&);",
                              "bool refusal(const Shape&) const;", "Refusal refusal() const;"),
                  "estimate": ("Estimate estimate(const Shape&);",),
                  "forecast": ("Forecast forecast(Shape&) const;",)}
        code = "".join((reduction if member in ("refusal", "estimate", "forecast") else problem)(f"{member}_{i}", text)
                       for member, texts in misses.items() for i, text in enumerate(texts))
        errors = "\n".join(line for line in messages(code) if "error: static assertion" in line)
        for member, texts in misses.items():
            self.assertEqual(len(re.findall(rf"it must be.*: .* {member}\(", errors)), len(texts), member)

    def test_data_and_private_members_may_have_any_name(self):
        code = problem("Innocent", """std::vector<int> shape, solutions; double tolerance; bool feasible;
                                      std::string describe() const; private: void split();""")
        done = compiled(code, "-Wall", "-Wpedantic", "-Werror", *INCLUDES)
        self.assertEqual(done.returncode, 0, done.stderr)


if __name__ == "__main__":
    unittest.main()
