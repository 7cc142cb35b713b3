"""Holds the README and docs/ to the product.

A `cpp` or `cmake` block is an excerpt of a file that the tests build. A `console` block is run, and
prints the lines that it shows, but for times and where a line says `...`.
"""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PROGRAMS = Path(os.environ["REDUCTIO"]).parent
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
TIME = re.compile(r"[\d.e+-]+ ?(s|ms)\b|(?<=\"seconds\": )[\d.e+-]+")


def blocks(page, language):
    return [body for kind, body in FENCE.findall(page.read_text()) if kind == language]


def squeezed(text):
    return " ".join(text.split())


def without_times(text):
    return squeezed(TIME.sub("TIME", text))


def sources(*patterns):
    paths = [p for folder in ("examples", "tests") for g in patterns for p in (ROOT / folder).rglob(g)]
    return [squeezed(path.read_text()) for path in paths]


def commands(block):
    """Each command of a console block, with the lines shown below it."""
    for part in re.split(r"^\$ ", block.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
        command, *shown = part.splitlines()
        yield command, [line for line in shown if line.strip() not in ("", "...")]


class Docs(unittest.TestCase):
    def expect_excerpts(self, language, texts):
        found = [(page, block) for page in PAGES for block in blocks(page, language)]
        self.assertTrue(found)
        for page, block in found:
            with self.subTest(page=page.name, block=block):
                self.assertTrue(any(squeezed(block) in text for text in texts))

    def test_cpp_blocks_are_excerpts(self):
        self.expect_excerpts("cpp", sources("*.cpp", "*.hpp"))

    def test_cmake_blocks_are_excerpts(self):
        self.expect_excerpts("cmake", sources("CMakeLists.txt"))

    def test_console_blocks_print_what_they_show(self):
        environment = {**os.environ, "PATH": f"{PROGRAMS}{os.pathsep}{os.environ['PATH']}"}
        ran = 0
        for page in PAGES:
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "examples").symlink_to(ROOT / "examples")
                for command, shown in (c for b in blocks(page, "console") for c in commands(b)):
                    ran += 1
                    done = subprocess.run(["bash", "-c", command], cwd=folder, env=environment,
                                          capture_output=True, text=True, check=False)
                    printed = done.stdout + done.stderr
                    with self.subTest(page=page.name, command=command, printed=printed):
                        refused = any(line.startswith("reductio: ") for line in shown)
                        self.assertIn(done.returncode, (2,) if refused else (0,))
                        for line in shown:
                            self.assertIn(without_times(line), without_times(printed))
        self.assertGreater(ran, 0)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target in re.findall(r"\]\(([^)#]+)[^)]*\)", FENCE.sub("", page.read_text())):
                with self.subTest(page=page.name, target=target):
                    self.assertTrue("://" in target or (page.parent / target).exists())

    def test_the_readme_links_every_page(self):
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", PAGES[0].read_text())

    def test_the_picture_shows_the_catalogue(self):
        page = subprocess.run([PROGRAMS / "reductio", "list", "--html", "-"], capture_output=True,
                              text=True, check=True).stdout
        picture = (ROOT / "docs/images/catalog.svg").read_text()
        self.assertIn("max-cut", picture)
        self.assertTrue(picture in page, "redraw the picture, as docs/architecture.md says")


if __name__ == "__main__":
    unittest.main()
