"""`list`, `plan` and `verify`, and the help, manual and completion that describe the command."""

import re
import subprocess
import unittest

from command import ORDERS, PROGRAM, ROOT, CommandTest

COMMANDS = ("solve", "evaluate", "inspect", "plan", "path", "reduce", "lift", "verify", "list")


class Catalogue(CommandTest):
    def test_the_three_lists_agree(self) -> None:
        listed = self.ask("list")
        text, graph = self.printed("list"), self.printed("list", "--dot")
        self.assertTrue(graph.startswith("digraph"))
        for step in listed["reductions"]:
            self.assertLessEqual({step["source"], step["target"]}, set(listed["problems"]))
            self.assertRegex(text, f"{step['name']} +{step['source']} -> {step['target']}\n")
            self.assertIn(step["name"], graph)
        for step in listed["solvers"]:
            self.assertRegex(text, f"\n  {step['name']} .*{step['problem']}")

    def test_the_planned_chain_is_the_one_that_runs(self) -> None:
        plan = self.ask("plan", "sm2", ORDERS)
        route = next(route for route in plan["routes"] if "proof" in route["roles"])
        self.assertEqual(route["guarantee"], 1)
        self.assertRegex(self.printed("plan", "sm2", ORDERS), f"proof +exact .* {route['name']}\n")
        answer = self.ask("solve", "sm2", ORDERS)
        self.assertEqual(answer["status"], "optimal")
        self.assertEqual(answer["chain"], plan["presolve"] + route["name"].split(","))

    def test_the_plan_says_why_a_chain_does_not_apply(self) -> None:
        self.write("four.txt", "a b c d\nb c d e\na c e f\n")
        refused = self.ask("plan", "sm2", "four.txt")["refused"]
        reason = next(route["reason"] for route in refused if route["name"] == "sm2-to-max-cut")
        self.assertIn(reason, self.printed("plan", "sm2", "four.txt"))

    def test_the_plan_is_short_unless_all_is_asked_for(self) -> None:
        call = ("plan", "sm2", ORDERS)
        plan, short, full = self.ask(*call), self.printed(*call), self.printed(*call, "--all")
        self.assertLessEqual(len(short.splitlines()), 30)
        for route in plan["routes"]:
            self.assertIn(f" {route['name']}\n", full)
            self.assertEqual(f" {route['name']}\n" in short, bool(route["roles"] or route["rival"]))
        for route in plan["refused"]:
            self.assertIn(f" {route['name']}: {route['reason']}\n", full)

    def test_verify_takes_steps_chains_and_solvers(self) -> None:
        chains = ("sm2-to-max-cut", "sm2-to-max-cut,max-cut-to-sm2", "sm2-to-max-cut,brute-force")
        said = self.ask("verify", *chains, "--instances", 50, "--seed", 3)
        checks = said["reductions"] + said["solvers"]
        self.assertEqual([check["name"] for check in checks], list(chains))
        for check in checks:
            self.assertTrue(check["passed"] and check["instances"] >= 50 and check["tested"])
        self.assertIn("1 passed, 0 failed", self.printed("verify", chains[0], "--instances", 50))


class Descriptions(CommandTest):
    def test_every_flag_is_in_the_manual_and_the_docs(self) -> None:
        def flags_in(text: str) -> set[str]:
            return set(re.findall(r"--[a-z-]+", text))

        def helped(*words: str) -> set[str]:
            return flags_in("".join(self.printed(one, *words, "--help") for one in COMMANDS))

        # The reading flags of other problems are on those problems' pages.
        common = helped("mm") | flags_in(self.printed("--help"))
        flags = common | helped()
        manual = flags_in((ROOT / "cli/reductio.1.in").read_text().replace("\\-", "-"))
        self.assertEqual(common - manual, set())
        self.assertEqual(manual - flags, set())
        self.assertEqual(common - flags_in((ROOT / "docs/command.md").read_text()), set())
        docs = "".join(page.read_text() for page in (ROOT / "docs").glob("*.md"))
        self.assertEqual(flags - flags_in(docs), set())

    def completions(self, line: str) -> list[str]:
        script = """
            source "$1"; shift
            COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
            _reductio "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
            echo "${COMPREPLY[@]}"
        """
        words = ["bash", "-c", script, "bash", str(ROOT / "cli/completion.bash"), str(PROGRAM)]
        return subprocess.check_output(words + line.split(" "), text=True).split()

    def test_completion(self) -> None:
        self.assertCountEqual(self.completions(""), [*COMMANDS, "--help", "--version"])
        self.assertEqual(self.completions("solve "), self.ask("list")["problems"])
        self.assertEqual(self.completions("solve sm2 "), [])
        self.assertEqual(self.completions("solve sm2 f --time-l"), ["--time-limit"])
        self.assertEqual(self.completions("solve sm2 f --via a,goe"), ["a,goemans-williamson"])
        self.assertEqual(self.completions("lift sm2 f --via goe"), [])
        self.assertIn("gset", self.completions("solve max-cut f --format "))


if __name__ == "__main__":
    unittest.main()
