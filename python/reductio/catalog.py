"""The problems and steps that the planner chooses from."""

from typing import Any, NamedTuple

import reductio._core as core

from reductio.models import ToProgram
from reductio.problems import class_of, handle_of, is_builtin
from reductio.steps import Reduction, Solver, Step


class Route(NamedTuple):
    """A chain that applies, what the planner runs it for, and whether it is only tried briefly."""

    chain: str
    roles: list[str]
    rival: bool


class Catalog:
    """Problems, reductions and solvers by name. A new one is empty; see `standard_catalog`."""

    def __init__(self) -> None:
        self._core = core.Catalog()
        self._own: set[type] = set()
        self._interpreted: set[str] = set()

    def copy(self) -> "Catalog":
        other = Catalog()
        other._core, other._own, other._interpreted = self._core.copy(), set(self._own), set(self._interpreted)
        return other

    def add(self, entry: type | Reduction | Solver, name: str | None = None) -> "Catalog":
        """Adds a problem or a step, and returns the catalogue. A chain needs a `name`.

        A problem of your own brings brute force if it has `solutions`, and its model if it has `formulate`.
        """
        if isinstance(entry, Step):
            for end in (entry.source, entry.target) if isinstance(entry, Reduction) else (entry.problem,):
                self.add(end)
            self._core.add(entry._core if name is None else entry._core.named(name))
            if entry._interpreted:
                self._interpreted.add(name or entry.name)
            return self
        self._core.add(handle_of(entry))
        if not is_builtin(entry) and entry not in self._own:
            self._own.add(entry)
            if hasattr(entry, "formulate"):
                self.add(ToProgram(entry))
        return self

    @property
    def problems(self) -> list[Any]:
        return [class_of(handle) for handle in self._core.problems()]

    @property
    def reductions(self) -> list[Reduction]:
        return [self.reduction(class_of(step.source), step.name) for step in self._core.reductions()]

    @property
    def solvers(self) -> list[Solver]:
        return [self.solver(class_of(step.problem), step.name) for step in self._core.solvers()]

    def problem(self, name: str) -> Any:
        """The class of the problem that the command calls `name`."""
        return class_of(self._core.problem(name))

    def reduction(self, source: type, steps: str) -> Reduction:
        """The chain `"step,step,..."` that starts at `source`."""
        return Reduction(*self._chain("reduction", source, steps))

    def solver(self, problem: type, steps: str) -> Solver:
        """The chain `"step,...,solver"` that starts at `problem`."""
        return Solver(*self._chain("solver", problem, steps))

    def paths(self, source: type, target: type, most: int = 5) -> list[Reduction]:
        """The best chains between two problems."""
        chains = self._core.paths(handle_of(source), handle_of(target), most)
        return [self.reduction(source, chain.name) for chain in chains]

    def _chain(self, kind: str, first: type, steps: str) -> tuple[Any, str, bool]:
        handle = getattr(self._core, kind)(handle_of(first), steps)
        interpreted = not is_builtin(first) or not self._interpreted.isdisjoint(handle.name.split(","))
        owner = "catalog" if interpreted else "rd.standard_catalog()"
        scope = "rd." if is_builtin(first) else ""
        return handle, f"{owner}.{kind}({scope}{first.__name__}, {steps!r})", interpreted


def standard_catalog() -> Catalog:
    """A new catalogue with every problem, reduction and solver of the library."""
    catalog = Catalog()
    catalog._core = core.standard_catalog()
    return catalog
