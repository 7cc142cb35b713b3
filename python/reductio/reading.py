"""Instances from files and frames."""

import os
import re
from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, TypeVar

from reductio.errors import InputError, InvalidArgument
from reductio.frames import Column, Table, labels_for
from reductio.instances import Instance, Labels
from reductio.problems import handle_of

Problem = TypeVar("Problem", bound=Instance)

# What the keys and values of a dictionary are, under each flag. Any other holds jobs and machines.
_HEADINGS = {
    "times": ("job", "time"),
    "sizes": ("job", "size"),
    "machine-table": ("machine", "capacity"),
    "apart": ("group", "job"),
    "together": ("group", "job"),
}
_OPPOSITES = {"header": "no-header", "directed": "undirected", "undirected": "directed"}


def _words(flags: Mapping[str, Any]) -> dict[str, str]:
    words = {}
    for key, value in flags.items():
        flag = key.replace("_", "-")
        if value is False and flag in _OPPOSITES:
            words[_OPPOSITES[flag]] = "true"
        elif value is None and flag.endswith("-column"):
            words[flag] = "none"
        elif isinstance(value, list | tuple | set):
            words[flag] = ",".join(map(str, value))
        elif value is not None and value is not False:
            words[flag] = "true" if value is True else str(value)
    return words


def read_text(cls: type[Problem], text: str, flags: Mapping[str, Any], labels: Callable[[Problem], Labels]) -> Problem:
    """For the adapters: an instance from a file's content, which the user never saw."""
    try:
        handle = handle_of(cls).read("text", _words(flags), {"text": (text, False, False)})[0]
    except InputError as error:
        raise InputError(re.sub(r"^text(:\d+)?", cls.__name__, str(error))) from None
    instance = cls._around(handle, lambda: labels(instance))
    return instance


def edge_labels(instance: Instance, vertices: Sequence[Hashable]) -> list[Hashable]:
    """Each edge as a pair of vertices. Parallel ones get a count as well."""
    seen: Counter[tuple[int, int]] = Counter()
    labels: list[Hashable] = []
    for u, v, *_ in instance.fields.get("edges") or instance.fields.get("arcs") or []:
        labels.append((vertices[u], vertices[v], seen[u, v]) if seen[u, v] else (vertices[u], vertices[v]))
        seen[u, v] += 1
    return labels


def _labels_in(instance: Instance, tables: dict[str, Table], first_choice: int) -> Labels:
    words, handle = instance._description, instance._core
    main = tables.get("frame")
    own = [column for column in main.columns if column.role or column.heading == ""] + [main.header()] if main else []
    further: list[Column] = [column for table in tables.values() if table is not main for column in table.columns]
    groups = [labels[0] for labels in labels_for(handle.groups, words.group, own)]
    choices = [labels[0] for labels in labels_for(handle.choices, words.choice, further)]
    if not choices and first_choice:
        choices = list(range(1, int(instance.shape().choices) + 1))
    if words.item in ("edge", "arc") and main and groups:
        return Labels(edge_labels(instance, groups), groups)
    items = labels_for(handle.items, words.item, own + further)
    aliases = {label: item for item, labels in enumerate(items) for label in labels[1:] if label != labels[0]}
    return Labels([labels[0] for labels in items], groups, choices, aliases)


def _in_rows(error: InputError, tables: dict[str, Table]) -> InputError:
    """Calls a line of a frame by the label of its row."""
    message = str(error)
    if (place := re.match(r"([\w-]+):(\d+): ", message)) and place[1] in tables:
        rows, row = tables[place[1]].rows, int(place[2]) - 2
        where = f", row {rows[row]}" if 0 <= row < len(rows) else ""
        message = f"{place[1]}{where}: {message[place.end() :]}"
    return InputError(message, error.line)


def read(problem: type[Problem], source: Any, **flags: Any) -> Problem:
    """Reads an instance from a path or a pandas frame, by the rules of the command.

    Each of its reading flags is a keyword: `--job-column sku` is `job_column="sku"`, and a switch is True. A flag
    that names a table takes a path, a frame or a dictionary. In a frame a string is always a name, and only NaN or
    None is missing.
    """
    if not (isinstance(problem, type) and issubclass(problem, Instance)):
        raise InvalidArgument(f"read takes a built-in problem, such as reductio.Allocation, not {problem!r}")
    tables: dict[str, Table] = {}
    if hasattr(source, "iloc"):
        tables["frame"] = Table.of_frame(source)
    elif not isinstance(source, str | os.PathLike):
        raise InvalidArgument(f"read takes a path or a pandas frame, not a {type(source).__name__}")
    for key, value in flags.items():
        flag = key.replace("_", "-")
        if flag in problem._description.savings:
            raise InvalidArgument(f"{key} is no way to read; it is a table of the answer")
        if isinstance(value, list | tuple) and flag in ("apart", "together"):
            value = dict(enumerate(value))
        if hasattr(value, "items") and flag in ("apart", "together") and not hasattr(value, "columns"):
            value = {group: list(jobs) if isinstance(jobs, tuple) else jobs for group, jobs in value.items()}
        if hasattr(value, "items") and flag in problem._description.files:
            pairs = not hasattr(value, "columns")
            headings = _HEADINGS.get(flag, ("job", "machine"))
            tables[key] = Table.of_pairs(headings, value) if pairs else Table.of_frame(value)
    words = _words(flags | {key: key for key in tables if key != "frame"})
    try:
        held = {name: table.held() for name, table in tables.items()}
        path = "frame" if "frame" in tables else os.fspath(source)
        handle, form, roles = handle_of(problem).read(path, words, held)
    except (InputError, InvalidArgument) as error:
        told = _in_rows(error, tables) if isinstance(error, InputError) else error
        if "--" in str(told):
            told.add_note('In Python a flag is a keyword: --time-column NAME is time_column="NAME".')
        raise told from None
    if "frame" in tables:
        if form == "baskets" and "format" not in flags:
            raise InputError("frame: no headings say what the columns hold; give scenario_column and job_column")
        tables["frame"].take_roles(roles)
    # Tables that number the machines count them from 1, and so must the answer.
    first_choice = int("start" in words or "pins" in words)
    instance = problem._around(handle, lambda: _labels_in(instance, tables, first_choice))
    return instance
