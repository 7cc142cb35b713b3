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

    def test_a_near_miss_that_would_give_wrong_answers_stops_the_build(self):
        lines = messages(problem("NotConst", "bool feasible(const Solution&);")
                         + problem("Changes", "bool feasible(Solution&) const;")
                         + problem("OtherType", "bool feasible(const std::vector<bool>&) const;")
                         + problem("NoShape", "int shape() const;")
                         + reduction("Half", "Refusal refusal(const Shape&) const; Refusal refusal(const Sm2&);")
                         + reduction("Flag", "bool refusal(const Shape&) const;"))
        errors = "\n".join(line for line in lines if "error: static assertion" in line)
        self.assertEqual(errors.count("it must be: bool feasible(const Solution&) const"), 3)
        for words in ("shape must return", "refusal would be ignored", "refusal must return"):
            self.assertIn(words, errors)

    def test_a_harmless_near_miss_is_a_warning_even_from_installed_headers(self):
        code = (problem("Loose", """Space<Solution> solutions(); Loose generate(Generator&) const;
                                    std::string to_cpp(); std::optional<Solution> find_optimum();
                                    Shape shape(); Split<Loose> split(int) const; double tolerance();
                                    static constexpr double worst_ratio = 2; AnyDescription describe() const;
                                    private: bool feasible(const Solution&) const;""")
                + reduction("Guess", "Estimate estimate(const Shape&); Refusal refusal() const;")
                + problem("Innocent", """std::vector<int> shape, solutions; double tolerance; bool feasible;
                                         std::string describe() const; private: void split();""")
                + """struct Slow { using Problem = Sm2; static constexpr std::string_view name = "s";
                                   Outcome<Sm2> run(const Sm2&, const Context<Sm2>&) const;
                                   Forecast forecast(Shape&) const; };
                     const AnySolver slow{Slow{}};""")
        done = compiled(code, "-Wall", "-Wpedantic", "-Werror", *(f"-isystem{path[2:]}" for path in INCLUDES))
        self.assertEqual(done.returncode, 0, done.stderr)
        for member in ("solutions", "generate", "to_cpp", "find_optimum", "shape", "split", "tolerance",
                       "worst_ratio", "describe", "feasible", "estimate", "refusal", "forecast"):
            self.assertIn(f"{member} is ignored; it must be", done.stderr)
        self.assertNotIn("Innocent", done.stderr)


if __name__ == "__main__":
    unittest.main()
