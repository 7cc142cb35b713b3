"""What `solve` returns."""

import csv
import html
import io
import json
import os
from collections.abc import Hashable
from functools import cached_property
from typing import Any, NamedTuple

from reductio.errors import InvalidArgument
from reductio.instances import Instance, number_from, save
from reductio.steps import Guarantee


class Progress(NamedTuple):
    """The best value and proven bound so far."""

    seconds: float
    value: Any
    bound: Any


class Certificate(NamedTuple):
    """Items that show why the bound holds, such as those of an `odd-cycle`."""

    kind: str
    items: list[Any]
    values: list[int]


class Proof(NamedTuple):
    """What a saved proof shows: a `bound`, or with None that there is no solution. It leaves the `trusted` steps open."""

    bound: Any
    trusted: list[str]


def _frame(rows: Any, columns: list[str]) -> Any:
    import pandas

    return pandas.DataFrame(rows, columns=columns)


class Answer:
    """The result of `solve`, in the units of the instance.

    - `status`: optimal, feasible, infeasible, yes, no, unknown or unbounded
    - `solution` and `value`: None if none was found
    - `bound`: proven, or None
    - `claimed_bound`: what an outside solver states; it has no part in the status
    - `guarantee`: the ratio that the chain promises, or None
    - `chain` and `bound_chain`: the names of the steps that found the solution, and the bound if those differ
    - `notes`: what the reader did, and why an instance is infeasible
    """

    def __init__(self, instance: Any, solved: Any) -> None:
        self.instance, self._core = instance, solved
        self._parts = parts = solved.parts()
        self.status: str = parts["status"]
        self.solution: Any = parts["solution"]
        self.value: Any = parts["value"]
        self.bound: Any = parts["bound"]
        self.claimed_bound: Any = parts["claimed_bound"]
        self.guarantee = Guarantee(*parts["guarantee"]) if "guarantee" in parts else None
        self.certificate = Certificate(*parts["certificate"]) if "certificate" in parts else None
        self.seconds: float = parts["seconds"]
        self.interrupted: bool = parts["interrupted"]
        self.chain: list[str] = [step[0] for step in parts["solution_steps"]]
        self.bound_chain: list[str] = [step[0] for step in parts["bound_steps"]]
        self.notes: list[str] = [parts["conflict"]] if "conflict" in parts else []
        if not isinstance(instance, Instance):
            return
        self.notes[:0] = instance.notes
        met = self.bound == self.value and self.status == "optimal"
        self.value = instance._value(self.value, self.solution)
        self.bound = self.value if met else instance._bound(self.bound)
        self.claimed_bound = instance._bound(self.claimed_bound)
        if self.certificate:
            labels = instance.labels
            self.certificate = self.certificate._replace(items=[labels[item] for item in self.certificate.items])

    def _builtin(self, wanted: str) -> Instance:
        if not isinstance(self.instance, Instance):
            raise InvalidArgument(f"only a built-in problem has {wanted}; use the answer's solution")
        return self.instance

    def _solved(self, wanted: str) -> Instance:
        if self.solution is None:
            raise InvalidArgument(f"the status is {self.status}, so there is no solution and no {wanted}")
        return self._builtin(wanted)

    @cached_property
    def assignment(self) -> Any:
        """A dictionary of each item's choice, by their labels. None without a solution."""
        return None if self.solution is None else self._builtin("an assignment").assignment_of(self.solution)

    @cached_property
    def _figures(self) -> list[tuple[str, str, str, str]]:
        known = isinstance(self.instance, Instance) and self.solution is not None
        return list(self.instance._core.figures(self.solution)) if known else []

    @property
    def figures(self) -> dict[str, Any]:
        """The problem's further numbers, under their names in the command's JSON, such as `holdout.value`."""
        return {key: json.loads(number) for key, number, _, _ in self._figures if key}

    def to_frame(self) -> Any:
        """The assignment as a pandas frame."""
        words = self._solved("assignment")._description
        return _frame(self.assignment.items(), [words.item, words.choice])

    @property
    def trace(self) -> Any:
        """A frame of the steps behind the solution and the bound."""
        rows = [(role, *step) for role in ("solution", "bound") for step in self._parts[f"{role}_steps"]]
        return _frame(rows, ["chain", "step", "problem", "items", "groups", "seconds"])

    @property
    def loads(self) -> Any:
        """A frame of each machine's load in each scenario."""
        return self._table("loads")

    @property
    def work_list(self) -> Any:
        """A frame of the moves from today's plan, the most valuable first."""
        return self._table("work-list")

    def _table(self, flag: str) -> Any:
        instance = self._solved(flag)
        words, handle, labels = instance._description, instance._core, instance._labels
        header, *rows = csv.reader(io.StringIO(handle.table(self.solution, flag).decode(), newline=""))

        def by_name(names: list[str], own: Any, count: float) -> dict[str, Hashable]:
            return dict(zip(names or [str(k + 1) for k in range(int(count))], own or range(int(count)), strict=True))

        shape = instance.shape()
        choices = by_name(handle.choices, labels.choices, shape.choices)
        maps = {
            words.item: by_name(handle.items, labels.items, shape.items),
            words.group: by_name(handle.groups, labels.groups, shape.groups),
            "description": {},
        } | dict.fromkeys((words.choice, "from", "to"), choices)

        def read(heading: str, cell: str) -> Any:
            if heading not in maps:
                return number_from(cell) if cell else None
            name = cell.removeprefix("'")
            return maps[heading].get(name, name or None)

        return _frame([list(map(read, header, row)) for row in rows], header)

    def write(self, path: str | os.PathLike[str]) -> None:
        """Saves the answer as the command's `-o` or `--report` would: .csv, .tsv, .xlsx, .json or .html."""
        name, instance = os.fspath(path), self._builtin("files")
        if name.lower().endswith(".html"):
            save(path, self.report().encode())
        elif name.lower().endswith(".json"):
            save(path, self._core.to_json().encode())
        else:
            self._solved("table")
            save(path, instance._core.write_solution(self.solution, name))

    def prove(self, path: str | os.PathLike[str], time_limit: float | None = None) -> Proof:
        """Saves a proof for another program to check, as the command's `--proof` would: .json, .drat or .vipr.

        Raises `InvalidArgument` if the problem has no such proof, and `NotApplicable` if there is nothing to show.
        """
        instance = self._builtin("proofs")
        content, bound, trusted = self._core.prove(os.fspath(path).rpartition(".")[2].lower(), time_limit)
        save(path, content)
        return Proof(instance._bound(bound), trusted)

    def report(self, title: str | None = None) -> str:
        """The report, as one web page."""
        return str(self._core.report(title or self._builtin("a report").name))

    def _rows(self) -> list[tuple[str, str]]:
        rows: list[tuple[str, Any]] = [
            ("status", self.status + " (interrupted)" * self.interrupted),
            ("value", None if isinstance(self.value, bool) else self.value),
            ("bound", self.bound),
            ("claimed bound", None if self.claimed_bound is None else f"{self.claimed_bound}, not proven"),
            ("guarantee", self.guarantee if self.guarantee and self.guarantee.ratio != 1 else None),
            *((label, text) for _, _, label, text in self._figures if label),
            ("chain", ",".join(self.chain) or None),
            ("bound chain", ",".join(self.bound_chain) or None),
            ("time", f"{self.seconds:.3g} s"),
            *(("note", note) for note in self.notes),
        ]
        return [(label, str(text)) for label, text in rows if text is not None]

    def __str__(self) -> str:
        rows = self._rows()
        width = max(len(label) for label, _ in rows) + 2
        return "\n".join(label.ljust(width) + text for label, text in rows)

    def __repr__(self) -> str:
        return f"<Answer {self.status}: value {self.value!r}, bound {self.bound!r}>"

    def _repr_html_(self) -> str:
        left = ' style="text-align: left"'
        rows = (f"<tr><th{left}>{html.escape(label)}</th><td{left}>{html.escape(text)}</td></tr>" for label, text in self._rows())
        return f"<table>{''.join(rows)}</table>"
