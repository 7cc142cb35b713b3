"""A class for each problem of the standard catalogue, and a function for each step."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import reductio._core as core

from reductio.errors import InvalidArgument
from reductio.instances import Description, Field, Instance
from reductio.problems import class_of, handle_of, register
from reductio.steps import Reduction, Solver, Step

__all__: list[str] = []


def _publish(name: str, made: Any, doc: str) -> None:
    made.__name__ = made.__qualname__ = name
    made.__module__, made.__doc__ = "reductio", doc
    globals()[name] = made
    __all__.append(name)


def _camel(name: str) -> str:
    return "".join(word.capitalize() for word in name.split("-"))


def _cpp_name(qualified: str) -> str | None:
    """Nothing for a template."""
    name = qualified.removeprefix("reductio::")
    return name if name.isidentifier() else None


def _add_problem(handle: Any) -> None:
    parts = handle.description()
    description = Description(**parts | {"fields": [Field(*field) for field in parts["fields"]]})
    name = _cpp_name(core.type_name(handle)) or _camel(handle.name)
    cls = type(name, (Instance,), {"name": handle.name, "sense": handle.sense, "_description": description})
    cls._values = float if description.shown == "real" else int  # type: ignore[attr-defined]
    register(cls, handle)
    _publish(name, cls, f"{description.question}\n\nFields: {', '.join(f.name for f in description.fields)}.")


def _maker(name: str, kind: type[Step], steps: dict[Any, Any]) -> Callable[..., Step]:
    named = [first for first, step in steps.items() if _cpp_name(step.type_name) == name]
    usual = named or list(steps)

    def make(problem: type | None = None) -> Step:
        if problem is None and len(usual) == 1:
            return kind(steps[usual[0]], f"rd.{name}()")
        if problem is not None and name == "BruteForce":
            catalog = core.Catalog()
            catalog.add(handle_of(problem))
            for own in catalog.solvers():
                return kind(own, f"rd.{name}({problem.__name__})", True)
        if problem is None or handle_of(problem) not in steps:
            raise InvalidArgument(f"{name} takes one of {', '.join(class_of(first).__name__ for first in steps)}")
        return kind(steps[handle_of(problem)], f"rd.{name}(rd.{problem.__name__})")

    make.__annotations__["return"] = kind
    return make


def _add_steps(kind: type[Step], handles: list[Any], first_of: Callable[[Any], Any]) -> None:
    by_name: dict[str, dict[Any, Any]] = defaultdict(dict)
    for step in handles:
        # A solver may be a template over its problem.
        own = step.type_name.partition("<")[0] if kind is Solver else step.type_name
        for name in (_camel(step.name), _cpp_name(own)):
            if name and name.isidentifier():
                by_name[name][first_of(step)] = step
    for name, steps in by_name.items():
        problems = ", ".join(class_of(first).__name__ for first in steps)
        word = next(iter(steps.values())).name
        _publish(name, _maker(name, kind, steps), f"The {kind.__name__.lower()} {word}, for {problems}.")


_standard = core.standard_catalog()
for _handle in _standard.problems():
    _add_problem(_handle)
_add_steps(Reduction, _standard.reductions(), lambda step: step.source)
_add_steps(Solver, _standard.solvers(), lambda step: step.problem)
