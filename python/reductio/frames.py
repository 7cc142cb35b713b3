"""Frames and dictionaries as the tables that the readers take, and the way back to their labels."""

import datetime
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any

import reductio._core as core

from reductio.errors import InvalidArgument

_PLAIN = re.compile(r"[A-Za-z0-9_](?:[ !#-~]*[!#-~])?")
_COLLECTIONS = (list, set, frozenset)


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value if value.strip() else "''"
    if isinstance(value, datetime.timedelta):
        return f"{value.total_seconds():.6f}".rstrip("0").rstrip(".") + " s"
    return "" if value is None or value != value else str(value).removesuffix(".0")


def _cell(text: str) -> str:
    return text if not text or _PLAIN.fullmatch(text) else '"' + text.replace('"', '""') + '"'


class Column:
    """The distinct `labels` of a column, their `texts`, and a cell for each row."""

    def __init__(self, heading: Hashable, labels: Sequence[Any], texts: list[str], cells: Iterable[str]) -> None:
        self.heading, self.labels, self.texts, self.cells = heading, labels, texts, cells
        self.role = ""
        self.has_collections = False
        self.has_decimals = False

    @classmethod
    def of_values(cls, heading: Hashable, values: list[Any]) -> "Column":
        texts = [_text(value) for value in values]
        column = cls(heading, values, texts, map(_cell, texts))
        column.has_decimals = any(isinstance(v, float | Decimal) and v % 1 > 0 for v in values)
        return column

    @classmethod
    def of_series(cls, heading: Hashable, series: Any) -> "Column":
        import numpy

        try:
            codes, distinct = series.factorize()
        except TypeError:
            column = cls.of_values(heading, [str(value) for value in series])
            column.has_collections = True
            return column
        if distinct.dtype.kind in "iu":
            column = cls(heading, distinct, texts := list(map(str, distinct.tolist())), texts)
        elif distinct.dtype.kind in "fM":
            # Only NumPy writes a float32 with its own few digits.
            own = distinct.to_numpy(f"f{distinct.dtype.itemsize}") if distinct.dtype.kind == "f" else distinct
            texts = [text.removesuffix(".0") for text in own.astype(str).tolist()]
            column = cls(heading, distinct, texts, texts)
            column.has_decimals = distinct.dtype.kind == "f" and any("." in text for text in texts)
        else:
            column = cls.of_values(heading, distinct.tolist())
        # The code of a missing value is -1.
        column.cells = numpy.array([*column.cells, ""], dtype=object)[codes].tolist()
        return column

    @cached_property
    def by_name(self) -> dict[str, list[Hashable]]:
        """The labels under each name that a reader would see."""
        found: dict[str, list[Hashable]] = {}
        for label, text in zip(self.labels, self.texts, strict=True):
            found.setdefault(text if _PLAIN.fullmatch(text) else core.as_cell(text), []).append(label)
        return found


class Table:
    """`rows` are the labels by which messages call the rows."""

    def __init__(self, columns: list[Column], rows: Sequence[Any]) -> None:
        self.columns, self.rows = columns, rows

    @classmethod
    def of_frame(cls, frame: Any) -> "Table":
        rows = frame.index
        frame = frame.to_frame() if frame.ndim == 1 else frame
        if any(name is not None for name in rows.names) or rows.dtype.kind not in "iu":
            named = [name for name in rows.names if name is not None and name in frame.columns]
            frame = frame.reset_index(named, drop=True) if named else frame
            frame = frame if len(named) == rows.nlevels else frame.reset_index(names="" if rows.names == [None] else None)
        return cls([Column.of_series(heading, series) for heading, series in frame.items()], rows)

    @classmethod
    def of_pairs(cls, headings: tuple[str, str], pairs: Mapping[Any, Any]) -> "Table":
        """A value that is a list makes a row for each of its members."""
        rows = [(key, one) for key, value in pairs.items() for one in (value if isinstance(value, _COLLECTIONS) else [value])]
        columns = [Column.of_values(heading, [row[k] for row in rows]) for k, heading in enumerate(headings)]
        return cls(columns, columns[0].labels)

    def held(self) -> tuple[str, bool, bool]:
        """As the core takes a file in memory. The cells are then let go."""
        header = "\t".join(_cell(_text(column.heading)) if column.heading != "" else "" for column in self.columns)
        body = "\n".join(map("\t".join, zip(*(column.cells for column in self.columns), strict=True)))
        for column in self.columns:
            column.cells = ()
        return f"{header}\n{body}\n", True, any(column.has_decimals for column in self.columns)

    def take_roles(self, roles: list[str]) -> None:
        for column, role in zip(self.columns, roles, strict=False):
            column.role = role
            if role and column.has_collections:
                raise InvalidArgument(f"the column {column.heading!r} holds lists; give frame.explode({column.heading!r})")

    def header(self) -> Column:
        """In a matrix, the headings are names too."""
        return Column.of_values("", [column.heading for column in self.columns])


def labels_for(names: list[str], role: str, columns: list[Column]) -> list[list[Hashable]]:
    """All labels of each name. They come from the column of that role, or else from those that have most of them."""
    if not names:
        return []
    ranked = sorted(columns, key=lambda c: (c.role != role, -sum(name in c.by_name for name in names[:1000])))
    found: list[list[Hashable]] = [[] for _ in names]
    for column in ranked:
        found = [labels or column.by_name.get(name, []) for labels, name in zip(found, names, strict=True)]
        if all(found):
            break
    return [labels or [name] for labels, name in zip(found, names, strict=True)]
