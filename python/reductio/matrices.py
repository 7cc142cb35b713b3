"""Dense and sparse matrices, in and out."""

import numbers
import operator
from collections.abc import Hashable, Iterable, Sequence
from decimal import Decimal
from itertools import chain
from typing import Any, NamedTuple

from reductio.errors import InvalidArgument, InvalidInstance
from reductio.instances import Description, Instance, Labels
from reductio.reading import edge_labels, read_text


def decimal(number: Any) -> str:
    """A number as a file would have it."""
    if type(number) in (int, float) or isinstance(number, Decimal):
        return str(number)
    if isinstance(number, numbers.Integral):
        return str(int(number))
    if isinstance(number, numbers.Rational):
        return str(float(number))
    if isinstance(number, numbers.Real):
        return str(number)
    raise InvalidInstance(f"a weight must be a number, not {number!r}")


def unpacked(words: Description, fields: dict[str, Any]) -> dict[str, Any]:
    """A sparse matrix in a field of lists gives the columns of each row, and its entries go in the field beside."""
    fields = dict(fields)
    for name, matrix in list(fields.items()):
        if not hasattr(matrix, "tocsr"):
            continue
        field = words.field(name)
        if field is None or field.form != "lists" or "variables" == field.indexes and name != "supports":
            raise InvalidInstance(f"the field {name!r} takes no sparse matrix; see from_matrix")
        rows = matrix.tocsr(copy=True)
        rows.sum_duplicates()
        rows.eliminate_zeros()
        ends, columns, entries = rows.indptr.tolist(), rows.indices.tolist(), (rows.data * 1).tolist()
        spans = list(zip(ends, ends[1:], strict=False))
        fields[name] = [columns[first:last] for first, last in spans]
        beside = next((other.name for other in words.fields if other.beside == name and other.name not in fields), None)
        if beside:
            fields[beside] = [entries[first:last] for first, last in spans]
        elif any(entry != 1 for entry in entries):
            raise InvalidInstance(f"the matrix of {name!r} has other entries than 0 and 1, which would be lost")
    return fields


def lines_of(form: str, *columns: Iterable[Any]) -> str:
    """A line for each row. Nothing here runs Python code for a row, as there may be millions."""
    cells = tuple(chain.from_iterable(zip(*columns, strict=True)))
    return (form + "\n") * (len(cells) // len(columns)) % cells


def decimals(amounts: list[Any]) -> Iterable[str]:
    try:
        distinct = set(amounts)
    except TypeError:
        return map(decimal, amounts)
    return map({number: decimal(number) for number in distinct}.__getitem__, amounts)


class _Entries(NamedTuple):
    """Those that are not 0, in rows and columns from 1. Of a `half`, only the lower ones."""

    rows: list[int]
    columns: list[int]
    values: list[Any]
    half: bool


def _size_of(matrix: Any) -> int:
    size, width = matrix.shape if hasattr(matrix, "tocoo") else (len(matrix), len(matrix))
    if not hasattr(matrix, "tocoo"):
        width = next((len(row) for row in matrix if len(row) != size), size)
    if size != width:
        raise InvalidInstance(f"the matrix must be square, not {size} by {width}")
    return int(size)


def _entries(matrix: Any, may_halve: bool) -> _Entries:
    if not hasattr(matrix, "tocoo"):
        half = may_halve and all(entry == matrix[j][i] for i, row in enumerate(matrix) for j, entry in enumerate(row[:i]))
        cells = ((i + 1, j + 1, entry) for i, row in enumerate(matrix) for j, entry in enumerate(row[: i + 1] if half else row))
        found = [cell for cell in cells if cell[2] != 0]
        return _Entries([cell[0] for cell in found], [cell[1] for cell in found], [cell[2] for cell in found], half)
    compact = matrix.tocsr(copy=True)
    compact.sum_duplicates()
    compact.eliminate_zeros()
    half = may_halve and (compact != compact.T).nnz == 0
    sparse = compact.tocoo()
    kept = sparse.row >= sparse.col if half else slice(None)
    return _Entries((sparse.row[kept] + 1).tolist(), (sparse.col[kept] + 1).tolist(), (sparse.data[kept] * 1).tolist(), half)


def from_matrix(cls: type[Instance], matrix: Any, flags: dict[str, Any], names: Sequence[Hashable] = ()) -> Instance:
    words = cls._description
    if hasattr(matrix, "iloc"):
        if list(matrix.index) != list(matrix.columns):
            raise InvalidInstance("the rows and the columns of the matrix must have the same labels, in the same order")
        names, matrix = list(matrix.index), matrix.to_numpy()
    matrix = matrix.tolist() if hasattr(matrix, "tolist") else matrix
    size = _size_of(matrix)
    rows, columns, values, half = _entries(matrix, words.field("edges") is not None)
    vertices = names or range(size)

    def labels(instance: Instance) -> Labels:
        return Labels(edge_labels(instance, vertices), vertices) if words.item in ("edge", "arc") else Labels(names)

    if words.field("distances"):
        entries = {(i - 1, j - 1): value for i, j, value in zip(rows, columns, values, strict=True) if i != j}
        if hasattr(matrix, "tocoo") and len(entries) < size * (size - 1):
            raise InvalidInstance("a tour needs a distance between every two cities")
        pairs = [f"c{i},c{j},{decimal(entries.get((i, j), 0))}" for i in range(size) for j in range(size) if i != j]
        return read_text(cls, "\n".join(["from,to,distance", *pairs]), flags | {"format": "table"}, labels)
    if "mtx" not in words.formats:
        raise InvalidArgument(f"{cls.__name__} is not made from a matrix; its fields may be sparse matrices")
    if words.field("edges") and any(map(operator.lt, rows, columns)) and any(map(operator.gt, rows, columns)):
        raise InvalidInstance("the matrix of an undirected graph must be symmetric or triangular")
    lines = [f"%%MatrixMarket matrix coordinate real {'symmetric' if half else 'general'}", f"{size} {size} {len(rows)}"]
    lines.append(lines_of("%d %d %s", rows, columns, decimals(values)))
    flags = flags | {key: vertices.index(flags[key]) + 1 for key in ("source", "sink") if key in flags}
    if "terminals" in flags:
        flags["terminals"] = [vertices.index(terminal) + 1 for terminal in flags["terminals"]]
    return read_text(cls, "\n".join(lines), flags | {"format": "mtx"}, labels)


def to_scipy(instance: Instance) -> Any:
    from scipy.sparse import coo_array

    words, fields = instance._description, instance.fields

    def extent(name: str) -> int:
        return fields[name] if isinstance(fields[name], int) else len(fields[name])

    if links := words.field("edges", "arcs", "couplings"):
        entries = [(u, v, instance._amount(*number) if number else 1) for u, v, *number in fields[links.name]]
        if links.name == "edges":
            entries += [(v, u, number) for u, v, number in entries if u != v]
        if links.name == "couplings":
            entries += [(i, i, instance._amount(number)) for i, number in enumerate(fields[links.indexes])]
        shape = extent(links.indexes), extent(links.indexes)
    elif lists := words.field("scenarios", "sets", "supports"):
        rows = fields[lists.name]
        beside = next((fields.get(other.name) for other in words.fields if other.beside == lists.name), None)
        entries = [(i, j, beside[i][k] if beside else 1) for i, row in enumerate(rows) for k, j in enumerate(row)]
        shape = len(rows), extent(lists.indexes)
    else:
        raise InvalidArgument(f"{type(instance).__name__} has no matrix")
    down, across, values = ([entry[k] for entry in entries] for k in range(3))
    return coo_array((values, (down, across)), shape=shape).tocsr()
