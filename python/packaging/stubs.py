"""Writes builtin.pyi into a built package: the names that come from the catalogue."""

import importlib
import sys
from pathlib import Path

TYPES = {"number": "float", "text": "str", "texts": "Iterable[str]"}


def main(package: Path) -> None:
    sys.path.insert(0, str(package.parent))
    builtin = importlib.import_module("reductio.builtin")
    lines = [
        "from collections.abc import Iterable",
        "from typing import Any",
        "",
        "from reductio.instances import Instance",
        "from reductio.steps import Reduction, Solver",
        "",
        f"__all__ = {builtin.__all__}",
    ]
    for name in builtin.__all__:
        made = getattr(builtin, name)
        if hasattr(made, "_description"):
            fields = made._description.fields
            parameters = ", ".join(f"{f.name}: {TYPES.get(f.form, 'Any')} = ..." for f in fields)
            lines += ["", f"class {name}(Instance):", f"    {made.__doc__!r}"]
            lines += [f"    {field.name}: Any" for field in fields]
            lines += [f"    def __init__(self, {parameters}, **units: Any) -> None: ..."]
        else:
            kind = made.__annotations__["return"].__name__
            lines += ["", f"def {name}(problem: type | None = None) -> {kind}:", f"    {made.__doc__!r}"]
    (package / "builtin.pyi").write_text("\n".join(lines) + "\n")
    # Within `Generator`, the method `list` would hide the type.
    core = package / "_core.pyi"
    core.write_text("import builtins\n" + core.read_text().replace("-> list", "-> builtins.list"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
