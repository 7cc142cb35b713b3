"""Running chains."""

import datetime
import operator
import sys
from collections.abc import Callable
from typing import Any

import reductio._core as core

from reductio.answers import Answer, Progress
from reductio.catalog import Catalog, Route, standard_catalog
from reductio.errors import InvalidArgument
from reductio.instances import Instance
from reductio.problems import from_core, handle_of, to_core
from reductio.steps import Reduction, Solver

_standard_planners: dict[type, Solver] = {}


def counted(name: str, number: Any, most: int = 2**31 - 1) -> int:
    if not hasattr(number, "__index__") or not 0 <= number <= most:
        raise InvalidArgument(f"{name} is a whole number from 0 to {most}, not {number!r}")
    return operator.index(number)


def _seconds(limit: float | datetime.timedelta | None) -> float | None:
    if isinstance(limit, datetime.timedelta):
        return limit.total_seconds()
    return None if limit is None else float(limit)


def _catalog_for(problem: type, catalog: Catalog | None) -> Catalog:
    return (catalog.copy() if catalog else standard_catalog()).add(problem)


def planner(problem: type, catalog: Catalog | None = None) -> Solver:
    """The solver that plans each instance afresh. It can end a chain."""
    if catalog is None and problem in _standard_planners:
        return _standard_planners[problem]
    own = _catalog_for(problem, catalog)
    scope = "rd." if issubclass(problem, Instance) else ""
    code = f"rd.planner({scope}{problem.__name__}{', catalog' if catalog else ''})"
    made = Solver(own._core.planner(handle_of(problem)), code, bool(own._own or own._interpreted))
    return made if catalog else _standard_planners.setdefault(problem, made)


def plan(
    instance: Any, catalog: Catalog | None = None, *, exact: bool = False, time_limit: float | None = None
) -> list[Route]:
    """The chains that apply to an instance. Those that `solve` would begin with come first."""
    routes = _catalog_for(type(instance), catalog)._core.plan(to_core(instance), exact, _seconds(time_limit))
    return [Route(*route) for route in routes]


def _show(now: Progress) -> None:
    print(f"\r{now.seconds:.1f} s  value {now.value}  bound {now.bound}".ljust(60), end="", file=sys.stderr, flush=True)


def solve(
    instance: Any,
    solver: Solver | Catalog | str | None = None,
    *,
    time_limit: float | datetime.timedelta | None = None,
    exact: bool = False,
    seed: int = 1,
    threads: int = 0,
    epsilon: float = 0.1,
    start: Any = None,
    checked: bool = False,
    progress: bool | Callable[[Progress], object] = False,
) -> Answer:
    """Solves an instance with a chain, the names of its steps, or the planner of a catalogue or of the standard one.

    With a `time_limit` in seconds it improves until then or until a proof, and `exact` goes on until the proof.
    Otherwise it does a fixed amount of work, and a seed gives one answer. `start` is a feasible solution, an
    assignment or an earlier answer. `checked` tests each law on this instance. `progress` shows a line on standard
    error, or is called on this thread with each `Progress`.

    Ctrl-C raises `KeyboardInterrupt`, whose attribute `answer` has the best answer so far.
    """
    handle, builtin = to_core(instance), isinstance(instance, Instance)
    if isinstance(solver, str):
        solver = _catalog_for(type(instance), None).solver(type(instance), solver)
    elif solver is None or isinstance(solver, Catalog):
        solver = planner(type(instance), solver)
    elif not isinstance(solver, Solver):
        raise InvalidArgument(f"{solver!r} is no solver; end a chain with one, such as reductio.planner(problem)")
    if isinstance(start, Answer):
        start = start.solution if start.instance is instance or not builtin else start.assignment
    listener = _show if progress is True else progress

    def tell(seconds: float, value: Any, bound: Any) -> None:
        if listener:
            listener(Progress(seconds, *((instance._value(value), instance._bound(bound)) if builtin else (value, bound))))

    salvaged: list[Any] = []
    how = {
        "time_limit": _seconds(time_limit),
        "exact": bool(exact),
        "seed": counted("seed", seed, 2**64 - 1),
        "threads": counted("threads", threads),
        "epsilon": float(epsilon),
        "start": instance._listed(start) if builtin else start,
        "checked": bool(checked),
        "progress": tell if listener else None,
        "salvage": salvaged.append,
    }
    try:
        return Answer(instance, core.solve(handle, solver._core, how))
    except KeyboardInterrupt as interrupt:
        interrupt.answer = Answer(instance, salvaged[0]) if salvaged else None  # type: ignore[attr-defined]
        raise
    finally:
        if progress is True:
            print(file=sys.stderr)


class Applied:
    """One instance, reduced: the `target`, and the maps between the two."""

    def __init__(self, source: Any, handle: Any) -> None:
        self._source, self._core = source, handle
        self.target = from_core(handle.target)

    def lift(self, solution: Any) -> Any:
        """Maps a solution of the target back. Raises `InvalidSolution` if it stands for none."""
        return self._core.lift(self.target._listed(solution) if isinstance(self.target, Instance) else solution)

    def embed(self, solution: Any) -> Any:
        """Maps a solution of the source forward."""
        return self._core.embed(self._source._listed(solution) if isinstance(self._source, Instance) else solution)

    def bound(self, bound: Any) -> Any:
        """What a bound on the target's optimum says of the source's. None if the law carries no bound."""
        if isinstance(self._source, Instance) and self._source._core.has_leeway:
            return None
        mapped = self._core.bound(bound)
        return self._source._bound(mapped) if isinstance(self._source, Instance) else mapped


def reduce(instance: Any, reduction: Reduction | str) -> Applied:
    """Builds the target of an instance. Raises `NotApplicable` if a step declines."""
    if isinstance(reduction, str):
        reduction = _catalog_for(type(instance), None).reduction(type(instance), reduction)
    if not isinstance(reduction, Reduction):
        raise InvalidArgument(f"{reduction!r} is no reduction")
    return Applied(instance, core.reduce(to_core(instance), reduction._core))
