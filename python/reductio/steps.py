"""Reductions and solvers: chaining them, and writing your own."""

import inspect
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, overload

import reductio._core as core

from reductio.errors import InvalidArgument
from reductio.laws import Law, claims_of
from reductio.problems import class_of, dashed, from_core, handle_of, to_core


class Step:
    """`code` is the expression that makes it. `interpreted` says that some of it is written in Python."""

    def __init__(self, handle: Any, code: str, interpreted: bool = False) -> None:
        self._core = handle
        self._code = code
        self._interpreted = interpreted

    @property
    def name(self) -> str:
        """The names of the steps, with commas between them."""
        return str(self._core.name)

    def __repr__(self) -> str:
        return self._code


class Solver(Step):
    """A solver, with any reductions in front of it."""

    @property
    def problem(self) -> Any:
        return class_of(self._core.problem)


class Reduction(Step):
    """A reduction or a chain of them. `reduction | step` is a longer chain."""

    @property
    def source(self) -> Any:
        return class_of(self._core.source)

    @property
    def target(self) -> Any:
        return class_of(self._core.target)

    @overload
    def __or__(self, other: "Reduction") -> "Reduction": ...
    @overload
    def __or__(self, other: Solver) -> Solver: ...
    def __or__(self, other: Step) -> Step:
        if not isinstance(other, Step):
            return NotImplemented
        interpreted = self._interpreted or other._interpreted
        return type(other)(other._core.after(self._core), f"{self!r} | {other!r}", interpreted)


def same_solution(solution: Any) -> Any:
    """The `lift` or `embed` between two problems that have the same solutions."""
    return solution


@dataclass(frozen=True)
class Reduced:
    """What a reduction returns. A map may be left out, and the claims about it are then dropped."""

    target: Any
    law: Law
    lift: Callable[[Any], Any] | None = None
    embed: Callable[[Any], Any] | None = None

    def _parts(self, source: type, target: type) -> tuple[Any, ...]:
        made = to_core(self.target)
        return made, claims_of(self.law, handle_of(source), made), self.lift, self.embed


class Guarantee(NamedTuple):
    """A promise that the value is within `ratio` times the optimum."""

    ratio: float = 1
    in_expectation: bool = False


@dataclass(frozen=True)
class Outcome:
    """What a solver returns if it has more than a solution.

    `bound` is proven, and `complete` says that the solution is optimal or that there is none. Both are
    believed, so test them with `verify`. What another program merely states is a `claimed_bound`.
    """

    solution: Any = None
    bound: Any = None
    complete: bool = False
    guarantee: Guarantee | None = None
    claimed_bound: Any = None


def _drawing(generate: Callable[[Any], Any] | None, problem: type) -> Callable[[Any], Any] | None:
    def draw(generator: Any) -> Any:
        instance = generate(generator) if generate else None
        if type(instance) is not problem:
            raise InvalidArgument(f"generate must give a {problem.__name__}, not {instance!r}")
        return to_core(instance)

    return draw if generate else None


def _calling(function: Callable[..., Any]) -> Callable[[Any, Any], Any]:
    """Passes the context only to a function that needs a second argument."""
    try:
        inspect.signature(function).bind(None)
    except TypeError:
        return lambda instance, context: function(from_core(instance), context)
    return lambda instance, context: function(from_core(instance))


def _name_of(function: Callable[..., Any]) -> str:
    return getattr(function, "__name__", type(function).__name__)


def reduction(
    source: type, target: type, *, name: str | None = None, generate: Callable[[Any], Any] | None = None
) -> Callable[[Callable[..., Any]], Reduction]:
    """Makes a reduction of a function from an instance to a `Reduced`, or to `Model.reduced(...)`.

    It may take a `Context` too, and may raise `NotApplicable`. `generate` draws the verifier's instances
    in place of the source's own.
    """

    def decorate(function: Callable[..., Any]) -> Reduction:
        call, code = _calling(function), _name_of(function)

        def apply(instance: Any, context: Any) -> Any:
            made = call(instance, context)
            if not hasattr(made, "_parts"):
                raise InvalidArgument(f"{code} must return a Reduced, not {made!r}")
            return made._parts(source, target)

        ends = handle_of(source), handle_of(target)
        step = Reduction(core.define_reduction(name or dashed(code), *ends, apply, _drawing(generate, source)), code, True)
        step.__doc__ = function.__doc__
        return step

    return decorate


def solver(
    problem: type,
    *,
    name: str | None = None,
    gives: Iterable[Literal["solutions", "bounds", "proofs"]] = ("solutions",),
    generate: Callable[[Any], Any] | None = None,
) -> Callable[[Callable[..., Any]], Solver]:
    """Makes a solver of a function from an instance and a `Context` to a solution, None or an `Outcome`.

    `gives` tells the planner what it is worth running for.
    """
    kinds, wanted = ("solutions", "bounds", "proofs"), {gives} if isinstance(gives, str) else set(gives)
    if not wanted.issubset(kinds):
        raise InvalidArgument(f"a solver gives some of {', '.join(kinds)}, not {gives!r}")

    def decorate(function: Callable[..., Any]) -> Solver:
        call, code = _calling(function), _name_of(function)

        def run(instance: Any, context: Any) -> Outcome:
            found = call(instance, context)
            return found if isinstance(found, Outcome) else Outcome(found)

        flags = [kind in wanted for kind in kinds]
        handle = core.define_solver(name or dashed(code), handle_of(problem), flags, run, _drawing(generate, problem))
        step = Solver(handle, code, True)
        step.__doc__ = function.__doc__
        return step

    return decorate


def _combined(name: str, solvers: tuple[Solver, ...], listed: bool) -> Solver:
    if not solvers or not all(isinstance(one, Solver) for one in solvers):
        raise InvalidArgument(f"{name} takes solvers")
    handles = [one._core for one in solvers]
    code = f"rd.{name}({', '.join(map(repr, solvers))})"
    combine = getattr(core, name)
    return Solver(combine(handles) if listed else combine(*handles), code, any(one._interpreted for one in solvers))


def first_of(*solvers: Solver) -> Solver:
    """Runs the first solver that does not decline the instance."""
    return _combined("first_of", solvers, True)


def best_of(*solvers: Solver) -> Solver:
    """Runs all that apply, and keeps the best solution, bound and guarantee."""
    return _combined("best_of", solvers, True)


def improve(first: Solver, improver: Solver) -> Solver:
    """Runs `improver` from the solution of `first`, whose bound and guarantee stay."""
    return _combined("improve", (first, improver), False)


def by_parts(inner: Solver) -> Solver:
    """Runs `inner` on each independent part of the instance."""
    return _combined("by_parts", (inner,), False)
