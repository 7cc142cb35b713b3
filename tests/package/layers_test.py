"""Includes point one way, and what is public depends on nothing private or third-party.
No two types share a name.
"""

import re
import unittest
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from command import ROOT

LAYERS = ("lib", "problems", "reductions")
PRIVATE = {"internal", "kernels"}
# The folders of lib/, each of which may include those before it.
LIB = ("core", "internal", "search", "adapters", "any", "run", "io", "catalog", "verify", "paths", "proofs", "command")
# The subjects that any kernel may build on.
BASIC_KERNELS = ("graphs", "simd")


def includes(folder: str, pattern: str = "*.?pp") -> Iterator[tuple[Path, str]]:
    """Each file below `folder` with each include that it has, brackets or quotes kept."""
    for file in sorted((ROOT / folder).rglob(pattern)):
        for name in re.findall(r'(?m)^\s*#\s*include\s+([<"].+[>"])', file.read_text()):
            yield file.relative_to(ROOT), name


def ours(include: str) -> Path | None:
    """The library's header that an include names."""
    paths = (Path(layer, include[1:-1]) for layer in LAYERS)
    return next((path for path in paths if (ROOT / path).is_file()), None)


def private(path: Path) -> bool:
    return not PRIVATE.isdisjoint(path.parts)


def depth_in_lib(path: Path) -> int:
    """`files.hpp` is the door of `io`."""
    return LIB.index("io" if path.parts[2] == "files.hpp" else path.parts[2])


def linked_types(source: str) -> Iterator[str]:
    """The full name of each type that formatted `source` defines in a named namespace."""
    scopes: list[str] = []
    for line in source.splitlines():
        if opened := re.fullmatch(r"namespace ?(\S*) \{", line):
            scopes.append(opened[1])
        elif line.startswith("}  // namespace"):
            scopes.pop()
        elif all(scopes) and (
            defined := re.match(r"(?:class|struct|enum|enum class) (\w+)( final)?( : .*)? \{", line)
        ):
            yield "::".join([*scopes, defined[1]])


class Layers(unittest.TestCase):
    def none_of(self, pairs: Iterator[tuple[Path, object]]) -> None:
        self.assertEqual([f"{file} includes {header}" for file, header in pairs], [])

    def test_a_layer_includes_nothing_above_it(self) -> None:
        for depth, layer in enumerate(LAYERS):
            found = [(file, name, ours(name)) for file, name in includes(layer)]
            self.assertTrue(any(header for _, _, header in found))
            self.none_of(
                (file, name)
                for file, name, header in found
                if (header.parts[0] in LAYERS[depth + 1 :] if header else name.startswith('"'))
                or ".." in name
            )

    def test_no_two_types_share_a_name(self) -> None:
        """The linker would merge their inline members without a word."""
        files = defaultdict(list)
        for folder in (*LAYERS, "cli"):
            for file in (ROOT / folder).rglob("*.?pp"):
                for name in linked_types(file.read_text()):
                    files[name].append(file)
        self.assertIn("reductio::Scenarios", files)
        self.assertEqual({name: found for name, found in files.items() if len(found) > 1}, {})

    def test_a_problem_family_includes_no_other(self) -> None:
        self.none_of(
            (file, name)
            for file, name in includes("problems")
            if (header := ours(name))
            and header.parts[0] == "problems"
            and header.parts[2] not in (file.parts[2], "kernels")
        )

    def test_the_folders_of_lib_include_one_way(self) -> None:
        self.none_of(
            (file, name)
            for file, name in includes("lib")
            if (header := ours(name))
            and depth_in_lib(header) > depth_in_lib(file)
        )

    def test_a_kernel_includes_only_its_own_subject_and_the_basic_ones(self) -> None:
        self.none_of(
            (file, name)
            for file, name in includes("problems/reductio/kernels")
            if (header := ours(name))
            and header.parts[0] == "problems"
            and header.parts[3] not in (file.parts[3], *BASIC_KERNELS)
        )

    def test_public_headers_and_examples_include_nothing_internal(self) -> None:
        users = [pair for layer in LAYERS for pair in includes(layer, "*.hpp")]
        self.none_of(
            (file, name)
            for file, name in [*users, *includes("examples")]
            if not private(file) and private(Path(name[1:-1]))
        )

    def test_only_adapters_include_third_party_headers(self) -> None:
        headers = [pair for layer in LAYERS for pair in includes(layer, "*.hpp")]
        foreign = {
            file: library
            for file, name in headers
            if not private(file)
            and not ours(name)
            and (library := Path(name[1:-1])).suffix
        }
        self.none_of(
            (file, library)
            for file, library in foreign.items()
            if library.parts[0] not in file.stem
        )
        self.none_of(
            (file, name)
            for file, name in headers
            if (header := ours(name)) and header in foreign and header.name != file.name
        )


if __name__ == "__main__":
    unittest.main()
