"""Instances of the built-in problems, with the labels and units of where they came from."""

import importlib
import json
import math
import os
import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar, NamedTuple, Self

from reductio.errors import InputError, InvalidArgument, InvalidInstance, InvalidSolution, Overflow
from reductio.problems import Shape, handle_of

Number = int | float


class Field(NamedTuple):
    name: str
    form: str
    width: int
    optional: bool
    indexes: str
    beside: str


class Description(NamedTuple):
    item: str
    group: str
    choice: str
    shown: str
    question: str
    fields: list[Field]
    files: list[str]
    savings: list[str]
    formats: list[str]

    def field(self, *names: str) -> Field | None:
        return next((field for field in self.fields if field.name in names), None)


class Labels(NamedTuple):
    """What the user calls things. Without labels they count from 0."""

    items: Sequence[Hashable] = ()
    groups: Sequence[Hashable] = ()
    choices: Sequence[Hashable] = ()
    # Further labels of items, such as "tea " beside "tea", with the item of each.
    aliases: Mapping[Hashable, int] = {}


def number_from(text: str) -> Number:
    return int(text) if text.lstrip("-").isdigit() else float(text)


def _plainly(value: Any) -> Any:
    """For `json`: arrays, ranges, sets and other kinds of number."""
    if hasattr(value, "to_numpy"):
        value = value.to_numpy()
    if hasattr(value, "tolist") and not isinstance(listed := value.tolist(), type(value)):
        return listed
    if hasattr(value, "__iter__"):
        return list(value)
    if hasattr(value, "__float__"):
        return int(value) if int(value) == value else float(value)
    raise InvalidInstance(f"a field cannot hold {value!r}")


def _adapter(name: str) -> Any:
    return importlib.import_module(f"reductio.{name}")


def save(path: str | os.PathLike[str], content: bytes) -> None:
    """Writes the file whole or not at all."""
    final = Path(path).resolve()
    draft = final.with_name(f".{final.name}.{os.getpid()}")
    try:
        draft.write_bytes(content)
        draft.replace(final)
    finally:
        draft.unlink(missing_ok=True)


class Instance:
    """An instance of a built-in problem. It takes its fields by name, shows them as attributes, and never changes.

    Fields hold whole numbers, as lists, arrays or sparse matrices. `reductio.read` takes decimals too.
    """

    name: ClassVar[str]
    sense: ClassVar[str]
    _description: ClassVar[Description]
    _core: Any
    _find_labels: Callable[[], Labels] | None = None

    def __init__(self, **fields: Any) -> None:
        if any(hasattr(value, "tocsr") for value in fields.values()):
            fields = _adapter("matrices").unpacked(self._description, fields)
        given = {key: value for key, value in fields.items() if value is not None}
        text = json.dumps({"version": 1, "problem": self.name, **given}, default=_plainly, separators=(",", ":"))
        text = re.sub(r"(?<=[\[,:-])Infinity", "1e30", text) if "Infinity" in text else text
        try:
            vars(self)["_core"] = handle_of(type(self)).from_json(text)
        except InputError as error:
            cause = re.sub(r"^(:\d+)?: ", "", str(error))
            beyond = re.search(r"overflow|\d{19}|e\+", cause)
            raise (Overflow if beyond else InvalidInstance)(f"{type(self).__name__}: {cause}") from None

    @classmethod
    def _around(cls, handle: Any, find_labels: Callable[[], Labels] | None = None) -> Self:
        instance = cls.__new__(cls)
        vars(instance).update(_core=handle, _find_labels=find_labels)
        return instance

    @classmethod
    def from_networkx(cls, graph: Any, weight: str | None = "", **flags: Any) -> Self:
        """An instance on a NetworkX graph, under its labels.

        `weight` is the attribute with the weights of the edges or of the vertices, whichever the problem has. It is
        "weight" by default, "capacity" for a flow or a cut, and None for all 1. `source`, `sink` and `terminals` are nodes.
        """
        return _adapter("graphs").from_networkx(cls, graph, weight, flags)  # type: ignore[no-any-return]

    @classmethod
    def from_matrix(cls, matrix: Any, **flags: Any) -> Self:
        """An instance from a dense or sparse matrix: of a graph's weights, of distances, or the Q of x'Qx."""
        return _adapter("matrices").from_matrix(cls, matrix, flags)  # type: ignore[no-any-return]

    @classmethod
    def from_dimod(cls, model: Any) -> Self:
        """A `Qubo` or `Ising` from a binary quadratic model, or a program from a constrained one that is linear."""
        return _adapter("quadratic").from_dimod(cls, model)  # type: ignore[no-any-return]

    def to_networkx(self) -> Any:
        """The graph of this instance, under its labels and in its units."""
        return _adapter("graphs").to_networkx(self)

    def to_scipy(self) -> Any:
        """Its graph, its Q or its rows as a sparse matrix."""
        return _adapter("matrices").to_scipy(self)

    def to_dimod(self) -> Any:
        """A `Qubo` or `Ising` as a binary quadratic model to minimise."""
        return _adapter("quadratic").to_dimod(self)

    @cached_property
    def fields(self) -> dict[str, Any]:
        """The fields in the instance's own integers, with any names and scale."""
        found: dict[str, Any] = json.loads(self._core.to_json())
        del found["version"], found["problem"]
        return found

    def __getattr__(self, name: str) -> Any:
        field = self._description.field(name)
        if field is None:
            raise AttributeError(f"{type(self).__name__} has no field {name!r}", name=name, obj=self)
        return self.fields.get(name, [] if field.form in ("lists", "records") else None)

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError("an instance never changes; make another")

    @property
    def notes(self) -> list[str]:
        """What the reader skipped, merged or rounded."""
        return list(self._core.notes)

    @property
    def labels(self) -> list[Hashable]:
        """What each item is called."""
        return list(self._labels.items or range(int(self.shape().items)))

    @cached_property
    def _labels(self) -> Labels:
        if self._find_labels:
            return self._find_labels()
        return Labels(self._core.items, self._core.groups, self._core.choices)

    @cached_property
    def _plain(self) -> bool:
        own = self._core
        return (own.scale, own.exponent, own.constant, own.sign, own.rounded) == (1, 0, 0, 1, False)

    def shape(self) -> Shape:
        return Shape(*self._core.shape())

    def evaluate(self, solution: Any) -> Any:
        """The value of a solution or an assignment. Raises `InvalidSolution` for a malformed one."""
        solution = self._listed(solution)
        return self._value(self._core.evaluate(solution), solution)

    def feasible(self, solution: Any) -> bool:
        return bool(self._core.feasible(self._listed(solution)))

    def assignment_of(self, solution: Sequence[Any]) -> dict[Hashable, Any]:
        """Each item's choice, by their labels. For an order that is the item's place."""
        self._core.feasible(solution)
        items, shown, names = self.labels, self._description.shown, self._labels.choices
        if shown == "order":
            places = {item: place for place, item in enumerate(solution)}
        elif shown in ("truth", "subset"):
            places = dict(enumerate(map(bool, solution)))
        else:
            places = {item: names[choice] if names else choice for item, choice in enumerate(solution)}
        found = {items[item]: choice for item, choice in places.items()}
        return found | {label: places[item] for label, item in self._labels.aliases.items()}

    def completed(self, assignment: Mapping[Any, Any]) -> dict[Hashable, Any]:
        """An allocation's plan for these jobs. Those that `assignment` lacks are dealt out in turn by name."""
        if self.labels and not any(label in assignment for label in self.labels) and len(assignment) > 0:
            raise InvalidSolution(f"the assignment has no {self._description.item} of this instance")
        return self.assignment_of(self._core.completed(self._choices(assignment, lacking=-1)))

    def solution_of(self, assignment: Mapping[Any, Any]) -> list[Any]:
        """The inverse of `assignment_of`."""
        return self._choices(assignment)

    def _choices(self, assignment: Mapping[Any, Any], lacking: int | None = None) -> list[Any]:
        names = {label: choice for choice, label in enumerate(self._labels.choices)}
        choices = []
        for label in self.labels:
            if label not in assignment and lacking is not None:
                choices.append(lacking)
                continue
            if label not in assignment:
                raise InvalidSolution(f"the assignment lacks the {self._description.item} {label!r}")
            if names and assignment[label] not in names:
                raise InvalidSolution(f"there is no {self._description.choice} {assignment[label]!r}")
            choices.append(names[assignment[label]] if names else assignment[label])
        if self._description.shown != "order":
            return choices
        if sorted(choices) != list(range(len(choices))):
            raise InvalidSolution("an order gives each place to exactly one item")
        return sorted(range(len(choices)), key=choices.__getitem__)

    def read_solution(self, path: str | os.PathLike[str]) -> list[Any]:
        """A solution that the command or another solver wrote."""
        return list(self._core.read_solution(os.fspath(path)))

    def write(self, path: str | os.PathLike[str]) -> None:
        """Saves the instance in the format that the file's ending names."""
        save(path, self._core.write(self._core.problem.format_for(os.fspath(path))))

    def _listed(self, solution: Any) -> Any:
        return self.solution_of(solution) if hasattr(solution, "keys") else solution

    def _value(self, raw: Any, solution: Any = None) -> Any:
        if self._plain or raw is None or isinstance(raw, bool):
            return raw
        return self._core.sign * raw if math.isinf(raw) else number_from(self._core.value_text(raw, solution))

    def _bound(self, raw: Any) -> Any:
        if self._plain or raw is None or isinstance(raw, bool | float):
            return self._value(raw)
        text = self._core.bound_text(raw)
        bound = number_from(text)
        outward = -1 if (self.sense == "minimize") == (self._core.sign > 0) else 1
        if (Decimal(text) - Decimal(repr(bound))) * outward > 0:
            return math.nextafter(bound, outward * math.inf)
        return bound

    def _amount(self, raw: int) -> Number:
        """A weight in the user's units."""
        if (self._core.scale, self._core.exponent) == (1, 0):
            return raw
        return float(Decimal(raw).scaleb(-self._core.exponent) / self._core.scale)

    def _code(self) -> str:
        return f"rd.{type(self).__name__}({', '.join(f'{key}={value!r}' for key, value in self.fields.items())})"

    def __repr__(self) -> str:
        shape = self.shape()
        small = shape.items + shape.entries <= 200
        return self._code() if small else f"<{type(self).__name__}: {self._core.size_text()}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self._core.to_json() == other._core.to_json()

    def __hash__(self) -> int:
        return hash(self._core.to_json())

    def __deepcopy__(self, seen: Any) -> Self:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        if self._core.has_leeway:
            raise InvalidArgument("a copy would lose digits of this instance; read it again instead")
        return _restored, (type(self), self._core.to_json(), self._labels)


def _restored(cls: type[Instance], text: str, labels: Labels) -> Instance:
    return cls._around(handle_of(cls).from_json(text), lambda: labels)
