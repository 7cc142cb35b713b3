"""The library as its users get it: installed, fetched and packaged. Nothing is built twice."""

import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

from command import ROOT, WEEK

BUILD = Path(os.environ.get("REDUCTIO_BUILD", ROOT / "build/release"))
CMAKE = os.environ.get("CMAKE", "cmake")
COMPILER = os.environ.get("CXX", "c++")
CONSUMER = ROOT / "tests/package/consumer"


def attempt(*words: object, given: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(w) for w in words], input=given, capture_output=True, text=True)


def run(*words: object, given: str = "") -> str:
    done = attempt(*words, given=given)
    assert done.returncode == 0, f"{done.args}\n{done.stdout}{done.stderr}"
    return done.stdout


class Package(unittest.TestCase):
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        run(CMAKE, "--install", BUILD, "--prefix", folder / "first")
        cls.prefix = (folder / "first").rename(folder / "moved since")

    def setUp(self) -> None:
        self.build = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def configure(self, project: Path, *options: str) -> subprocess.CompletedProcess[str]:
        return attempt(
            CMAKE,
            "-S",
            project,
            "-B",
            self.build,
            "-G",
            "Ninja",
            f"-DCMAKE_PREFIX_PATH={self.prefix}",
            *options,
        )

    def make(self, project: Path) -> None:
        done = self.configure(project)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        run(CMAKE, "--build", self.build)

    def fetch(self, *options: str) -> subprocess.CompletedProcess[str]:
        """Configures with this working tree in the place of the clone."""
        return self.configure(
            CONSUMER,
            "-DREPOSITORY=unused",
            "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
            f"-DFETCHCONTENT_SOURCE_DIR_REDUCTIO={ROOT}",
            *options,
        )

    def test_each_header_compiles_alone(self) -> None:
        folder = self.prefix / "include"
        headers = [path.relative_to(folder) for path in folder.rglob("*.hpp")]
        self.assertIn(Path("reductio/run/solve.hpp"), headers)
        self.assertEqual([path for path in headers if {"internal", "kernels"} & {*path.parts}], [])

        @cache
        def reach(header: Path) -> set[Path]:
            names = re.findall(r'(?m)^#include "(.+)"', (folder / header).read_text())
            return set().union(*({Path(name), *reach(Path(name))} for name in names))

        # A header that includes one of these anyway learns nothing from its precompiled form.
        bases = [Path(f"reductio/core/{name}.hpp") for name in ("solver", "reduction", "problem")]
        cxx = (COMPILER, "-std=c++20", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-I", folder)
        for base in bases:
            stub = self.build / base.name
            stub.write_text(f"#include <{base}>\n")
            run(*cxx, "-xc++-header", stub, "-o", f"{stub}.gch")

        def check(header: Path) -> None:
            first = [f"-include{self.build / base.name}" for base in bases if base in reach(header)]
            run(*cxx, *first[:1], "-fsyntax-only", "-xc++", "-", given=f"#include <{header}>\n")

        with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
            list(pool.map(check, headers))

    def test_find_package(self) -> None:
        self.make(CONSUMER)
        self.assertEqual(run(self.build / "consumer", given=WEEK), "optimal 5\n")

    @unittest.skipUnless("REDUCTIO" in os.environ, "needs the command")
    def test_the_extension_example_needs_only_the_installed_copy(self) -> None:
        self.make(ROOT / "examples/extension")
        run(self.build / "number_partitioning")
        call = (self.build / "vans", "solve", "number-partitioning", "-", "--json")
        answer = json.loads(run(*call, "--report", self.build / "page", given="a 3\nb 1.5\nc 1\n"))
        self.assertEqual((answer["status"], answer["value"]), ("optimal", 0.5))
        self.assertIn("The two vans", (self.build / "page").read_text())

    def test_fetch_content_adds_only_the_library_and_no_flags(self) -> None:
        done = self.fetch()
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        entries = json.loads((self.build / "compile_commands.json").read_text())
        commands = {Path(entry["file"]): shlex.split(entry["command"]) for entry in entries}
        own = commands.pop(CONSUMER / "main.cpp")
        flags = {w for w in own if w.startswith("-") and not w.startswith(("-I", "-std="))}
        self.assertLessEqual(flags, {"-o", "-c", *os.environ.get("CXXFLAGS", "").split()})
        objects = [Path(words[words.index("-o") + 1]) for words in commands.values()]
        built = {part for path in objects for part in path.parts if part.endswith(".dir")}
        self.assertEqual(built, {f"reductio_{layer}.dir" for layer in ("headers", "core", "problems", "reductions")})
        self.assertNotIn("-Werror", {word for words in commands.values() for word in words})

    def test_missing_dependencies_are_named(self) -> None:
        done = self.fetch(*(f"-DCMAKE_DISABLE_FIND_PACKAGE_{n}=ON" for n in ("Eigen3", "hwy")))
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("libeigen3-dev", done.stderr)
        self.assertIn("libhwy-dev", done.stderr)

    @unittest.skipUnless("REDUCTIO" in os.environ, "needs the command")
    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "needs Debian")
    def test_the_debian_package(self) -> None:
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.build)
        [package] = self.build.glob("reductio_*.deb")
        self.assertIn("libhwy", run("dpkg-deb", "--field", package, "Depends"))
        run("dpkg-deb", "--extract", package, self.build / "root")
        usr = self.build / "root/usr"
        version = run("dpkg-deb", "--field", package, "Version")
        self.assertEqual(run(usr / "bin/reductio", "--version"), f"reductio {version}")
        for path in (
            "man/man1/reductio.1",
            "bash-completion/completions/reductio",
            "doc/reductio/copyright",
        ):
            self.assertTrue((usr / "share" / path).is_file(), path)


if __name__ == "__main__":
    unittest.main()
