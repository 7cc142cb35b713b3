"""`--report`: what the page says, as a parser and as a browser read it."""

import random
import re
import shutil
import subprocess
import unittest
from html.parser import HTMLParser

from command import ORDERS, CommandTest, random_graph


class Page(HTMLParser):
    """The text and tags of a page in which every element is closed in order."""

    def __init__(self, markup: str) -> None:
        super().__init__()
        self.tags: set[str] = set()
        self.attributes: dict[str, str] = {}
        self.texts: list[str] = []
        self.open: list[str] = []
        self.feed(markup)
        assert not self.open, self.open

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags.add(tag)
        for name, value in attrs:
            self.attributes[name] = f"{self.attributes.get(name, '')} {value}"
        if tag != "meta":
            self.open.append(tag)

    def handle_endtag(self, tag: str) -> None:
        assert self.open.pop() == tag

    def handle_data(self, data: str) -> None:
        if data.strip() and "style" not in self.open:
            self.texts.append(data.strip())

    def after(self, label: str) -> str:
        return self.texts[self.texts.index(label) + 1]


class Report(CommandTest):
    def page(self, *words: object) -> Page:
        self.answer = self.ask("solve", *words, "--report", "page.html")
        page = Page(self.read("page.html"))
        self.assertFalse({"src", "href"} & set(page.attributes))
        self.assertNotIn("script", page.tags)
        self.assertNotRegex(" ".join([*page.attributes.values(), *page.texts]), r"\b(nan|inf)\b")
        return page

    def test_it_has_every_part(self) -> None:
        self.write("all.csv", "job,machine\nlathe,1\ndrill,1\nsaw,1\n")
        page = self.page(
            "sm2", "week.csv", "--start", "all.csv", "--via", "sm2-to-max-cut,brute-force"
        )
        self.assertEqual(page.after("Total makespan"), "5")
        self.assertEqual(page.after("Proven lower bound"), "5")
        self.assertEqual(page.after("Gain over the start"), "37.5%")
        self.assertEqual(page.after("Mon"), "3")
        self.assertEqual(page.after("sm2-to-max-cut"), "sm2")
        self.assertEqual(page.after("brute-force"), "max-cut")
        self.assertIn("median of 1", page.after("The spread of makespans"))
        self.assertLessEqual({"lathe", "drill", "saw", "Value and bound over time"}, {*page.texts})

    def test_it_suits_every_problem(self) -> None:
        sets = self.write("sets.txt", "a b\nb c\nc a\n")
        clauses = self.write("f.cnf", "p cnf 3 2\n1 2 0\n-1 2 3 0\n")
        for call, label, figure in (
            (("mm2", "week.csv"), "Worst makespan", "2"),
            (("mm", "week.csv", "--machines", 12), "Worst makespan", "2"),
            (("sm", "week.csv", "--machines", 3), "Total makespan", "4"),
            (("max-cut", self.write("g.txt", "3 2\n1 2 4\n2 3 -1\n")), "Weight of the cut", "4"),
            (("max-cut", self.write("none.txt", "2 0\n")), "Weight of the cut", "0"),
            (("max-nae-sat", clauses), "Satisfied weight", "2"),
            (("sat", clauses), "Answer", "yes"),
            (("set-splitting", sets), "Answer", "no"),
            (("hypergraph-balancing", sets), "Answer", "no"),
            (
                (
                    "vector-scheduling",
                    self.write("v.vbp", "2\n9 9\n2\n3 1 2\n1 5 1\n"),
                    "--machines",
                    2,
                ),
                "Peak load",
                "6",
            ),
        ):
            with self.subTest(call):
                self.assertEqual(self.page(*call, "--exact").after(label), figure)

    def test_an_open_gap_is_not_called_optimal(self) -> None:
        self.write("hard.txt", random_graph(200))
        page = self.page("max-cut", "hard.txt", "--via", "goemans-williamson")
        self.assertEqual(page.after("Proven upper bound"), f"{self.answer['bound']:,}")
        self.assertNotIn("best possible", " ".join(page.texts))

    def test_it_stays_small(self) -> None:
        rng = random.Random(1)
        orders = (" ".join(map(str, rng.sample(range(50_000), 3))) for _ in range(200_000))
        self.page("sm2", self.write("many.txt", "\n".join(orders)), "--via", "random")
        self.assertLess(len(self.read("page.html")), 150_000)

    def test_names_stay_text(self) -> None:
        names = ["<b>", "<script>alert(1)</script>", "a&amp", "it's"]
        rows = "".join(f"</td>,{name}\n" for name in names)
        page = self.page("sm2", self.write("<i>.csv", "scenario,job\n" + rows))
        self.assertLessEqual({*names, "</td>", "<i>.csv"}, {*page.texts})
        self.assertNotIn("b", page.tags)

    @unittest.skipUnless(shutil.which("chromium"), "needs Chromium")
    def test_a_browser_builds_the_same_page(self) -> None:
        page = self.page("sm2", ORDERS)
        browser = subprocess.run(
            [
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--enable-logging=stderr",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                f"--user-data-dir={self.folder}/profile",
                "--dump-dom",
                f"{self.folder}/page.html",
            ],
            capture_output=True,
            text=True,
            timeout=300,
            check=True,
        )
        self.assertEqual(Page(browser.stdout).texts, page.texts)
        # The console is where a bad SVG path or a blocked resource shows.
        self.assertEqual(re.findall(r".*:CONSOLE.*", browser.stderr), [])


if __name__ == "__main__":
    unittest.main()
