"""The page of `list --html`, as a file and in Chromium."""

import html
import json
import re
import shutil
import subprocess
import unittest
from pathlib import Path
from xml.etree import ElementTree

from command import CommandTest

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser") or ""

# Runs in a page that frames ours, follows each link of the map, and notes what is then shown.
DRIVER = """<!DOCTYPE html><pre></pre><iframe src="catalog.html" style="width: %dpx; height: 900px">
</iframe><script>
onload = () => {
  const frame = frames[0], page = frame.document, all = query => [...page.querySelectorAll(query)];
  const shown = () => all("section").filter(s => s.offsetHeight).map(s => s.querySelector("h2").innerText);
  const seen = {start: shown(), picks: []};
  for (const link of all("svg a")) {
    frame.location.hash = link.getAttribute("href");
    const box = link.querySelector("rect").getBoundingClientRect();
    const text = link.querySelector("text").getBoundingClientRect();
    const red = arrow => frame.getComputedStyle(arrow).stroke == "rgb(212, 69, 42)";
    seen.picks.push({name: link.textContent, shown: shown(), leaving: all(".arrow").filter(red).length,
                     fits: text.left >= box.left && text.right <= box.right,
                     spills: page.documentElement.scrollWidth > frame.innerWidth});
  }
  document.querySelector("pre").textContent = JSON.stringify(seen);
};
</script>"""


class Page(CommandTest):
    def setUp(self):
        super().setUp()
        self.printed("list", "--html", "catalog.html")
        self.page = self.read("catalog.html")
        self.listed = self.ask("list")

    def test_each_problem_has_a_card_with_its_steps_and_an_instance(self):
        self.assertNotRegex(self.page, r"<script|src=|href='[^#]")
        cards = dict(re.findall(r"(?s)class='card'.*?<h2>(.*?)</h2>(.*?)</section>", self.page))
        self.assertEqual(list(cards), self.listed["problems"])
        for step in self.listed["reductions"]:
            self.assertIn(f"<code>{step['name']}</code>", cards[step["source"]])
            self.assertIn(f"<code>{step['name']}</code>", cards[step["target"]])
        for step in self.listed["solvers"]:
            self.assertIn(f"<code>{step['name']}</code>", cards[step["problem"]])
        for problem, card in cards.items():
            with self.subTest(problem):
                self.write("worked.json", html.unescape(re.findall(r"(?s)<pre>(.*?)</pre>", card)[0]))
                answer = self.ask("solve", problem, "worked.json")
                verdict = "is yes" if answer["status"] == "yes" else f": {answer['value']}, optimal"
                self.assertIn(verdict, card)

    def test_the_map_stands_alone_and_no_boxes_overlap(self):
        picture = ElementTree.fromstring(re.findall(r"(?s)<svg.*</svg>", self.page)[0])
        boxes = [[int(box.attrib[key]) for key in ("x", "y", "width", "height")]
                 for box in picture.findall("{*}a/{*}rect")]
        self.assertEqual(len(boxes), len(self.listed["problems"]))
        for i, (x, y, width, height) in enumerate(boxes):
            for u, v, wide, high in boxes[:i]:
                self.assertFalse(x < u + wide and u < x + width and y < v + high and v < y + height)

    @unittest.skipUnless(BROWSER, "needs Chromium")
    def test_picking_a_problem_shows_its_card_and_its_arrows(self):
        for width in (400, 1600):
            self.write("driver.html", DRIVER % width)
            flags = ["--headless", "--no-sandbox", "--disable-gpu", "--allow-file-access-from-files",
                     "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND",
                     f"--user-data-dir={self.folder}/profile", "--dump-dom"]
            dom = subprocess.run([BROWSER, *flags, Path(self.folder, "driver.html").as_uri()],
                                 capture_output=True, text=True, check=True, timeout=120).stdout
            seen = json.loads(html.unescape(re.findall(r"<pre>(.*)</pre>", dom)[0]))
            self.assertEqual(seen["start"], ["Pick a problem"])
            self.assertEqual([pick["name"] for pick in seen["picks"]], self.listed["problems"])
            for pick in seen["picks"]:
                name = pick["name"]
                targets = {step["target"] for step in self.listed["reductions"] if step["source"] == name}
                wanted = {"shown": [name], "leaving": len(targets - {name}), "fits": True, "spills": False}
                self.assertEqual(pick, {"name": name, **wanted})


if __name__ == "__main__":
    unittest.main()
