"""NetworkX graphs, in and out."""

import math
import numbers
import operator
from collections.abc import Hashable
from itertools import chain, compress, repeat
from typing import Any

from reductio.errors import InvalidArgument, InvalidInstance
from reductio.instances import Instance, Labels
from reductio.matrices import decimal, decimals, from_matrix, lines_of
from reductio.reading import edge_labels, read_text

# Attributes that place or name things, and weigh nothing.
_NO_WEIGHTS = {"bipartite", "block", "id", "subset", "x", "y"}


def _weights(records: Any, weight: str | None, usual: str) -> list[Any] | None:
    """The attribute of each record, None where one lacks it, or nothing if all do."""
    if weight is None or not (weight or any(records)):
        return None
    found = [record.get(weight or usual) for record in records]
    if any(number is not None for number in found):
        return found
    if weight and records:
        raise InvalidArgument(f"the graph has no attribute {weight!r} where this problem needs weights")
    for record in records:
        for key, value in record.items():
            if isinstance(value, numbers.Real) and not isinstance(value, bool) and key not in _NO_WEIGHTS:
                raise InvalidArgument(
                    f"the attribute {key!r} has numbers, and without it every {usual} would be 1; "
                    f"give weight={key!r} or weight=None"
                )
    return None


def _edges(graph: Any, place: dict[Hashable, int]) -> tuple[list[int], list[int], list[Any]]:
    """The numbers of the two ends, and the attributes, in the order of `graph.edges`, which is three times slower."""
    if graph.is_multigraph():
        edges = list(graph.edges(data=True))
        return [place[edge[0]] for edge in edges], [place[edge[1]] for edge in edges], [edge[2] for edge in edges]
    around = list(map(operator.itemgetter(1), graph.adjacency()))
    owners = map(place.__getitem__, map(operator.itemgetter(0), graph.adjacency()))
    tails = list(chain.from_iterable(map(repeat, owners, map(len, around))))
    heads = list(map(place.__getitem__, chain.from_iterable(around)))
    records = chain.from_iterable(map(operator.methodcaller("values"), around))
    kept = [True] * len(tails) if graph.is_directed() else list(map(operator.le, tails, heads))
    return list(compress(tails, kept)), list(compress(heads, kept)), list(compress(records, kept))


def _number_of(place: dict[Hashable, int], node: Hashable) -> int:
    if node not in place:
        raise InvalidInstance(f"the graph has no node {node!r}")
    return place[node]


def _tour(cls: type[Instance], graph: Any, weight: str | None, flags: dict[str, Any]) -> Instance:
    if graph.is_multigraph():
        raise InvalidInstance("a tour needs one distance for each pair of nodes")
    key = weight or "weight"
    try:
        rows = [[0 if u == v else graph[u][v][key] for v in graph] for u in graph]
    except KeyError:
        raise InvalidInstance(f"a tour needs an edge with a {key!r} between every two nodes") from None
    return from_matrix(cls, rows, flags, list(graph))


def _by_fields(cls: type[Instance], graph: Any, edges: list[tuple[int, int, Any]], flags: dict[str, Any]) -> Any:
    """For the problems that read no graph files."""
    if not cls._description.field("supplies"):
        return cls(vertices=len(graph), edges=edges, **flags)._core
    supplies = [-demand for _, demand in graph.nodes(data="demand", default=0)]
    limits = [limit for *_, limit in graph.edges(data="capacity", default=math.inf)]
    if math.inf in limits and any(cost < 0 for *_, cost in edges):
        raise InvalidInstance("beside a negative cost, every arc needs a capacity")
    enough = sum(supply for supply in supplies if supply > 0)
    return cls(supplies=supplies, arcs=edges, upper=[enough if n == math.inf else n for n in limits], **flags)._core


def from_networkx(cls: type[Instance], graph: Any, weight: str | None, flags: dict[str, Any]) -> Instance:
    words = cls._description
    if words.field("distances"):
        return _tour(cls, graph, weight, flags)
    links = words.field("edges", "arcs")
    if links is None:
        raise InvalidArgument(f"{cls.__name__} is no problem on a graph")
    is_flow = words.field("sink") is not None
    if graph.is_directed() != (links.name == "arcs") and not is_flow:
        remedy = "to_undirected" if graph.is_directed() else "to_directed"
        raise InvalidInstance(f"{cls.__name__} is about {links.name}; give graph.{remedy}() if that is what you mean")

    nodes = list(graph)
    place = {node: index for index, node in enumerate(nodes, 1)}
    tails, heads, edges = _edges(graph, place)
    on_edges = _weights(edges, weight, "capacity" if is_flow else "weight") if links.width == 3 else None
    on_nodes = _weights(list(dict(graph.nodes(data=True)).values()), weight, "weight") if words.field("weights") else None
    if is_flow and weight is not None and edges and (on_edges is None or None in on_edges):
        raise InvalidInstance("every edge needs a capacity; give weight=None if each is 1")
    lacking = 0 if words.field("supplies") else 1
    weights = [lacking if number is None else number for number in on_edges or [None] * len(edges)]

    own = list(graph.edges) if words.item in ("edge", "arc") else []

    def labels(instance: Instance) -> Labels:
        if words.item == "vertex":
            return Labels(nodes)
        return Labels(own if len(own) == instance.shape().items else edge_labels(instance, nodes), nodes)

    if "col" not in words.formats:
        numbered = [(u - 1, v - 1, number) for u, v, number in zip(tails, heads, weights, strict=True)]
        instance = cls._around(_by_fields(cls, graph, numbered, flags), lambda: labels(instance))
        return instance

    mark = "a" if graph.is_directed() else "e"
    lines = [f"p edge {len(nodes)} {len(edges)}"]
    lines += [f"n {index + 1} {decimal(number)}" for index, number in enumerate(on_nodes or []) if number is not None]
    if on_edges is None:
        lines.append(lines_of(mark + " %d %d", tails, heads))
    else:
        lines.append(lines_of(mark + " %d %d %s", tails, heads, decimals(weights)))
    flags = flags | {key: _number_of(place, flags[key]) for key in ("source", "sink") if key in flags}
    if "terminals" in flags:
        flags["terminals"] = [_number_of(place, node) for node in flags["terminals"]]
    return read_text(cls, "\n".join(lines), flags | {"format": "col"}, labels)


def to_networkx(instance: Instance) -> Any:
    import networkx

    words, fields = instance._description, instance.fields
    links = words.field("edges", "arcs")
    if links is None:
        raise InvalidArgument(f"{type(instance).__name__} is no problem on a graph")
    count = len(fields["supplies"]) if "supplies" in fields else fields["vertices"]
    nodes = instance.labels if words.item == "vertex" else instance._labels.groups or range(count)
    edges, directed = fields[links.name], links.name == "arcs"
    pairs = {(u, v) if directed else frozenset((u, v)) for u, v, *_ in edges}
    graph = getattr(networkx, ("" if len(pairs) == len(edges) else "Multi") + ("DiGraph" if directed else "Graph"))()
    graph.add_nodes_from(nodes)
    for node, number in zip(nodes, fields.get("weights", []), strict=False):
        graph.nodes[node]["weight"] = instance._amount(number)
    for node, supply in zip(nodes, fields.get("supplies", []), strict=False):
        graph.nodes[node]["demand"] = -supply
    for index, (u, v, *number) in enumerate(edges):
        record = {"capacity" if "sink" in fields else "weight": instance._amount(*number)} if number else {}
        record |= {key: fields[field][index] for key, field in (("capacity", "upper"), ("lower", "lower")) if field in fields}
        graph.add_edge(nodes[u], nodes[v], **record)
    return graph
