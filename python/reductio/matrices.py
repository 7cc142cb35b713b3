"""Dense and sparse matrices, in and out."""

import numbers
from collections.abc import Hashable, Sequence
from decimal import Decimal
from typing import Any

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


def _entries(matrix: Any) -> tuple[int, dict[tuple[int, int], Any]]:
    if hasattr(matrix, "tocoo"):
        sparse = matrix.tocoo(copy=True)
        sparse.sum_duplicates()
        size, width = sparse.shape
        places = zip(sparse.row.tolist(), sparse.col.tolist(), strict=True)
        found = {place: entry for place, entry in zip(places, (sparse.data * 1).tolist(), strict=True) if entry != 0}
    else:
        rows = matrix.tolist() if hasattr(matrix, "tolist") else matrix
        size = len(rows)
        width = next((len(row) for row in rows if len(row) != size), size)
        found = {(i, j): entry for i, row in enumerate(rows) for j, entry in enumerate(row) if entry != 0}
    if size != width:
        raise InvalidInstance(f"the matrix must be square, not {size} by {width}")
    return size, found


def from_matrix(cls: type[Instance], matrix: Any, flags: dict[str, Any], names: Sequence[Hashable] = ()) -> Instance:
    words = cls._description
    if hasattr(matrix, "iloc"):
        if list(matrix.index) != list(matrix.columns):
            raise InvalidInstance("the rows and the columns of the matrix must have the same labels, in the same order")
        names, matrix = list(matrix.index), matrix.to_numpy()
    size, entries = _entries(matrix)
    vertices = names or range(size)

    def labels(instance: Instance) -> Labels:
        return Labels(edge_labels(instance, vertices), vertices) if words.item in ("edge", "arc") else Labels(names)

    if words.field("distances"):
        if hasattr(matrix, "tocoo") and len([0 for i, j in entries if i != j]) < size * (size - 1):
            raise InvalidInstance("a tour needs a distance between every two cities")
        pairs = [f"c{i},c{j},{decimal(entries.get((i, j), 0))}" for i in range(size) for j in range(size) if i != j]
        return read_text(cls, "\n".join(["from,to,distance", *pairs]), flags | {"format": "table"}, labels)
    if "mtx" not in words.formats:
        raise InvalidArgument(f"{cls.__name__} is not made from a matrix; its fields may be sparse matrices")
    kind = "general"
    if words.field("edges"):
        if all(entries.get((j, i)) == entry for (i, j), entry in entries.items()):
            kind, entries = "symmetric", {(i, j): entry for (i, j), entry in entries.items() if i >= j}
        elif any(i < j for i, j in entries) and any(i > j for i, j in entries):
            raise InvalidInstance("the matrix of an undirected graph must be symmetric or triangular")
    lines = [f"%%MatrixMarket matrix coordinate real {kind}", f"{size} {size} {len(entries)}"]
    lines += [f"{i + 1} {j + 1} {decimal(entry)}" for (i, j), entry in entries.items()]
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
