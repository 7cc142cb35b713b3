"""Runs clang-tidy on many sources at a time: tidy.py COMPILE_COMMANDS PLUGIN FILE...

Parsing the headers of a translation unit takes far longer than checking one source, so sources are
joined into a few units. They are pasted and not included, because some checks see only the main
file. One that does not compile beside the others moves to a later unit. A finding counts once it
has been repeated on its source alone, where nothing else can have caused it.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LARGEST_UNIT = 45

INCLUDE = re.compile(r'#include [<"](.+)[>"]')
MAIN = re.compile(r"(?m)^int main(\(.*?\))")
MACRO = re.compile(r"(?m)^#\s*(define|undef) ")
PRIVATE = re.compile(r"(?ms)^namespace \{$(.*?)^\}  // namespace$")
# In formatted code, a declaration at namespace scope starts in the first column.
DECLARED = re.compile(r"(?m)^(?!template |using namespace )[\w\[][^=({;\n]*?(\w+)(?: ?[=({;]| : )")
DIAGNOSTIC = re.compile(r"(?m)^(\S+?):(\d+):\d+: (error|warning|note): (.*)")

CANARY = """
#include <cstddef>
namespace {
int* planted() { return NULL; }
}  // namespace
"""


@dataclass
class Outcome:
    """Findings that stand, and groups of sources that need another run."""

    findings: str = ""
    again: list[list[Path]] = field(default_factory=list)


def common_flags(database: Path) -> list[str]:
    """Every include folder and definition that the build uses anywhere."""
    flags: dict[str, None] = {}
    for entry in json.loads(database.read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags.update((word, None) for word in words if word.startswith(("-I", "-isystem", "-D")))
    flags.pop("-DNDEBUG", None)
    return [*flags, "-isystem/usr/lib/llvm-19/include", "-w", "-ferror-limit=0"]


def standard(source: Path) -> str:
    return "-std=c++17" if source.name.endswith("_lemon.cpp") else "-std=c++20"


def with_own_names(text: str, number: int) -> str:
    """Numbers what the source keeps to itself, unless a member or a header has the same name."""
    names = {name for block in PRIVATE.findall(text) for name in DECLARED.findall(block)}
    names -= {"operator", *re.findall(r"(?:\.|->|::|/)(\w+)", text)}
    if names:
        text = re.sub(rf"\b({'|'.join(names)})\b(?![/\w]|>$)", rf"\1_{number}", text, flags=re.M)
    # Nothing may escape from `main`, and `noexcept` asks the same of its stand-in.
    return MAIN.sub(rf"int main_{number}\1 noexcept", text)


def paste(sources: list[Path]) -> tuple[str, list[Path]]:
    """The text of one unit, and the source of each of its lines."""
    lines: list[str] = []
    owners: list[Path] = []
    earlier: set[str] = set()
    for number, source in enumerate(sources):
        own: set[str] = set()
        conditions = 0
        for line in with_own_names(source.read_text(), number).splitlines():
            conditions += line.startswith("#if") - line.startswith("#endif")
            if match := INCLUDE.match(line):
                if (beside := source.parent / match[1]).is_file():
                    line = f'#include "{beside}"'
                if line in earlier and line not in own:
                    own.add(line)
                    line = ""
                elif conditions == 0:
                    own.add(line)
            lines.append(line)
            owners.append(source)
        earlier |= own
    return "\n".join(lines) + "\n", owners


def diagnostics(output: str, unit: Path) -> list[tuple[str, list[int]]]:
    """Each message, with the lines of the unit that it and its notes name."""
    found: list[tuple[str, list[int]]] = []
    for path, line, level, message in DIAGNOSTIC.findall(output):
        if level != "note":
            found.append((message, []))
        if found and path == str(unit):
            found[-1][1].append(int(line))
    return found


def with_true_places(output: str, unit: Path, owners: list[Path]) -> str:
    def place(match: re.Match[str]) -> str:
        source = owners[int(match[1]) - 1]
        return f"{source}:{int(match[1]) - owners.index(source)}:"

    return re.sub(re.escape(str(unit)) + r":(\d+):", place, output)


@dataclass
class Linter:
    flags: list[str]
    plugin: Path

    def tidy(self, file: Path, language: str) -> str:
        """What clang-tidy printed if it failed, and otherwise nothing."""
        options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--load={self.plugin}"]
        words = ["clang-tidy-19", *options, str(file), "--", language, *self.flags]
        done = subprocess.run(words, capture_output=True, text=True)
        return (done.stdout or f"{done.stderr}{file}: failed\n") if done.returncode else ""

    def lint(self, sources: list[Path]) -> Outcome:
        if len(sources) == 1:
            return Outcome(self.tidy(sources[0], standard(sources[0])))
        text, owners = paste(sources)
        with tempfile.TemporaryDirectory() as folder:
            unit = Path(folder, "unit.cpp")
            unit.write_text(text)
            output = self.tidy(unit, standard(sources[0]))
        found = diagnostics(output, unit)
        if errors := [lines for message, lines in found if "[clang-diagnostic-" in message]:
            # The earliest line declares the name, which may upset many later sources.
            moved = {owners[min(lines) - 1] for lines in errors if lines}
            if not 0 < len(moved) < len(sources):
                moved = set(sources[len(sources) // 2 :])
            return Outcome(again=[[s for s in sources if s not in moved], sorted(moved)])
        if found and all(lines for _, lines in found):
            suspects = {owners[line - 1] for _, lines in found for line in lines}
            return Outcome(again=[[source] for source in sorted(suspects)])
        return Outcome(with_true_places(output, unit, owners))  # Nothing, or one in a header.

    def finds_a_planted_fault(self) -> bool:
        with tempfile.TemporaryDirectory() as folder:
            clean, faulty = Path(folder, "clean.cpp"), Path(folder, "faulty.cpp")
            clean.write_text(CANARY.replace("NULL", "nullptr"))
            faulty.write_text(CANARY)
            joined = self.lint([clean, faulty])
            return joined.again == [[faulty]] and "use-nullptr" in self.lint([faulty]).findings


def first_units(sources: list[Path]) -> list[list[Path]]:
    """Neighbours share a unit, since they include the same headers. Macros would leak."""
    units = [[source] for source in sources if MACRO.search(source.read_text())]
    groups: dict[tuple[str, str], list[Path]] = {}
    for source in sorted(sources):
        if [source] not in units:
            layer = source.relative_to(ROOT).parts[0]
            groups.setdefault((layer, standard(source)), []).append(source)
    for group in groups.values():
        count = -(-len(group) // LARGEST_UNIT)
        units += [
            group[i * len(group) // count : (i + 1) * len(group) // count] for i in range(count)
        ]
    return sorted(units, key=len, reverse=True)


def main() -> int:
    database, plugin, *files = (Path(word).resolve() for word in sys.argv[1:])
    linter = Linter(common_flags(database), plugin)
    if not linter.finds_a_planted_fault():
        print("clang-tidy missed a planted fault, so its silence would mean nothing")
        return 1
    # A header is checked through the sources that include it.
    sources = [file for file in files if file.suffix == ".cpp"]
    failed = False
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        running = {pool.submit(linter.lint, unit) for unit in first_units(sources)}
        while running:
            finished, running = wait(running, return_when=FIRST_COMPLETED)
            for outcome in (future.result() for future in finished):
                print(outcome.findings, end="", flush=True)
                failed |= bool(outcome.findings)
                running |= {pool.submit(linter.lint, unit) for unit in outcome.again}
    print(f"{len(sources)} sources checked")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
