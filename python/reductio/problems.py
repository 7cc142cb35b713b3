"""Problems of your own, and the register that ties each class to the core."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

import reductio._core as core

from reductio.errors import InvalidArgument

Class = TypeVar("Class", bound=type)

_problems: dict[type, Any] = {}
_classes: dict[Any, Any] = {}


def register(cls: type, handle: Any) -> None:
    _problems[cls] = handle
    _classes[handle] = cls


def handle_of(cls: type) -> Any:
    if isinstance(cls, type) and cls in _problems:
        return _problems[cls]
    raise InvalidArgument(f"{cls!r} is no problem; a class of your own, or a subclass, needs @reductio.problem")


def class_of(handle: Any) -> Any:
    return _classes[handle]


def is_builtin(cls: type) -> bool:
    return hasattr(cls, "_description")


def to_core(instance: Any) -> Any:
    handle = handle_of(type(instance))
    return instance._core if is_builtin(type(instance)) else handle.hold(instance)


def from_core(instance: Any) -> Any:
    cls = _classes[instance.problem]
    return cls._around(instance) if is_builtin(cls) else instance.held()


def code_of(instance: Any) -> str:
    """The expression that makes an instance of the core."""
    own = from_core(instance)
    return own._code() if is_builtin(type(own)) else repr(own)


def dashed(name: str) -> str:
    """`JobShop` and `job_shop` become `job-shop`."""
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])|_", "-", name).lower()


class Shape(NamedTuple):
    """How large an instance is, in terms that fit every problem."""

    items: float = 0
    choices: float = 2
    groups: float = 0
    entries: float = 0
    widest: float = 0


class Space(NamedTuple):
    """The candidate solutions: `decode(digits)` for all digits below their `radices`.

    Candidates may be infeasible, but no solution may be missing.
    """

    radices: Sequence[int]
    decode: Callable[[list[int]], Any] = list


def assignments(items: int, choices: int) -> Space:
    """Every list that gives each item one of `range(choices)`."""
    return Space([choices] * items)


def subsets(items: int) -> Space:
    """Every list of a 0 or 1 for each item."""
    return assignments(items, 2)


def permutations(items: int) -> Space:
    """Every order of `range(items)`."""

    def decode(digits: list[int]) -> list[int]:
        left = list(range(items))
        return [left.pop(digit) for digit in digits]

    return Space(range(items, 0, -1), decode)


def _as_space(given: Space | Iterable[Any]) -> Space:
    if isinstance(given, Space):
        return Space([int(radix) for radix in given.radices], given.decode)
    listed: list[Any] = []
    for candidate in given:
        if len(listed) == 1 << 20:
            raise InvalidArgument("solutions() lists over a million candidates; return a reductio.Space")
        listed.append(candidate)
    if not listed:
        raise InvalidArgument("solutions() must give a candidate, even if it is infeasible")
    return Space([len(listed)], lambda digits: listed[digits[0]])


def problem(
    sense: Literal["minimize", "maximize", "decide"], *, name: str | None = None, value: type = int
) -> Callable[[Class], Class]:
    """Makes a class a problem, and its objects instances. They must not change.

    The class needs `evaluate(solution)`. That returns an `int`, a truth value for `decide`, or what
    `value` says: `float`, or `object` for any other ordered type. Each of these adds a capability:

    - `feasible(solution)`: constraints
    - `solutions()`: a `Space` or a short list, for brute force and the verifier
    - `generate(generator)`, a class method: the verifier's instances, and shrinking
    - `formulate(model)`: a model, which the planner solves as a program
    - `find_optimum()`: the verifier's oracle on large spaces
    - `shape()`: a `Shape`, for planning
    - `tolerance()`: how far rounding can move a `float` value

    Its `repr` is what a counterexample prints, and must differ where instances do.
    """
    senses = ("minimize", "maximize", "decide")
    if sense not in senses:
        raise InvalidArgument(f"the sense is one of {', '.join(senses)}, not {sense!r}")
    values = 0 if sense == "decide" else {int: 0, float: 1}.get(value, 2)

    def decorate(cls: Class) -> Class:
        if cls in _problems:
            raise InvalidArgument(f"{cls.__name__} is a problem already; for another, make a subclass")
        members = ("evaluate", "feasible", "solutions", "generate", "find_optimum", "shape", "tolerance")
        functions: dict[str, Any] = {key: getattr(cls, key) for key in members if hasattr(cls, key)}
        for key in ("evaluate", "feasible"):
            if not callable(functions.get(key, None if key == "evaluate" else callable)):
                raise InvalidArgument(f"{cls.__name__}.{key} must be a method that takes a solution")
        # Data may have any of the other names.
        functions = {key: function for key, function in functions.items() if callable(function)}
        if "solutions" in functions:
            functions["solutions"] = lambda instance: _as_space(instance.solutions())
        if "shape" in functions:
            functions["shape"] = lambda instance: [float(size) for size in Shape(*instance.shape())]
        if any("__repr__" in vars(base) for base in cls.__mro__[:-1]):
            functions["code"] = repr
        register(cls, core.define_problem(name or dashed(cls.__name__), senses.index(sense), values, functions))
        cls._values = value  # type: ignore[attr-defined]
        return cls

    return decorate
