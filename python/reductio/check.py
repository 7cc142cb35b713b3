"""Checks a proof that `reductio solve --proof FILE.json` wrote: python3 check.py FILE.json

This file stands alone beside NumPy, and shares nothing with the library. It works a bound out of the instance and
the evidence in exact integers, and accepts any claim that is no stronger. The evidence only steers: every function
below returns a true bound whatever it is given, or rejects. Jobs, vertices and the like count from 1.
"""

import json
import math
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache
from itertools import accumulate, combinations, pairwise
from typing import Any, NamedTuple

import numpy as np

Object = dict[str, Any]
# A weight for each pair (u, v) with u < v.
Pairs = dict[tuple[int, int], int]


class Rejected(Exception):
    """The file does not prove its claim."""


class Problem(NamedTuple):
    """`value` rejects a solution that breaks a rule, and `bound` takes the evidence."""

    maximise: bool
    value: Callable[[Any], int]
    bound: Callable[[Object], Fraction | int]


# Reading


def need(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


def whole(number: Any, least: int = -(2**64), most: int = 2**64) -> int:
    need(type(number) is int and least <= number <= most, f"{number!r:.40} is no whole number from {least} to {most}")
    return int(number)


def listed(items: Any, length: int | None = None) -> list[Any]:
    need(type(items) is list and length in (None, len(items)), "a list is missing, or has the wrong length")
    return list(items)


def wholes(numbers: Any, length: int | None = None, least: int = -(2**64), most: int = 2**64) -> list[int]:
    return [whole(number, least, most) for number in listed(numbers, length)]


def members(numbers: Any, count: int) -> list[int]:
    found = wholes(numbers, None, 1, count)
    need(len(set(found)) == len(found), "a set has a member twice")
    return found


def links(rows: Any, vertices: int, least: int = -(2**64)) -> list[tuple[int, int, int]]:
    triples = (listed(row, 3) for row in listed(rows))
    return [(whole(u, 1, vertices), whole(v, 1, vertices), whole(weight, least)) for u, v, weight in triples]


def add_pair(pairs: Pairs, u: int, v: int, weight: int) -> None:
    if u != v:
        pairs[min(u, v), max(u, v)] = pairs.get((min(u, v), max(u, v)), 0) + weight


# Cuts


def most_cut(pairs: Pairs, sides: int, evidence: Object) -> Fraction:
    """Bounds the weight of the pairs that a split into so many sides parts.

    Put the sides at the corners of a regular simplex, and let X(u, v) be the product of the unit vectors of u and v.
    It is 1 on one side and -1 / (sides - 1) across, so the cut is (1 - 1 / sides) * sum w(u, v) * (1 - X(u, v)).

    The evidence has a row of integers for some vertices. Their products G(u, v), times 2**exponent, make a
    semidefinite matrix, and so does X. Hence sum G(u, v) * X(u, v) over u < v is at least -trace(G) / 2. As
    |X| <= 1, putting w in place of G loses at most sum |w - G|. The diagonal of G is the dual solution of the SDP.
    The rows form triangular blocks, and G is 0 between blocks.
    """
    exponent = whole(evidence.get("exponent", 0), -128, 128)
    up, down = 2 ** max(exponent, 0), 2 ** max(-exponent, 0)
    around = defaultdict(list)
    for (u, v), weight in pairs.items():
        around[u].append((v, weight))
        around[v].append((u, weight))
    blocks: list[list[list[int]]] = []
    for row in listed(evidence.get("factor", [])):
        if len(listed(row)) == 2:
            blocks.append([])
        need(blocks and len(row) == len(blocks[-1]) + 2 <= 4097, "the factor is not made of triangles")
        need(sum(entry * entry for entry in wholes(row)[1:]) < 2**50, "a row of the factor is too long")
        blocks[-1].append(row)
    vertices = [row[0] for block in blocks for row in block]
    need(len(set(vertices)) == len(vertices), "a vertex has two rows in the factor")

    twice_loss = 2 * down * sum(map(abs, pairs.values()))
    for block in blocks:
        factor = np.zeros((len(block), len(block)), dtype=np.int64)
        earlier: dict[int, int] = {}
        for at, (vertex, *entries) in enumerate(block):
            factor[at, : at + 1] = entries
            # By Cauchy and Schwarz no partial sum reaches 2**50, so nothing overflows.
            products = (factor[: at + 1, : at + 1] @ factor[at, : at + 1]).tolist()
            twice_loss += up * (products[at] + 2 * sum(map(abs, products[:at])))
            for other, weight in around[vertex]:
                if other in earlier:
                    w, g = down * weight, up * products[earlier[other]]
                    twice_loss += 2 * (abs(w - g) - abs(w) - abs(g))
            earlier[vertex] = at
    return (1 - Fraction(1, sides)) * (sum(pairs.values()) + Fraction(twice_loss, 2 * down))


def most_two_sided_cut(edges: Iterable[tuple[int, int, int]], evidence: Object) -> int:
    """Adds to the cut multiples of terms that are never negative. That gives a constant plus a cut under other weights.

    A cut crosses an even number of the edges of a cycle. So where an odd number are marked, it misses a marked edge
    or crosses another. The term is the count of those, less 1.

    A clique gives its vertices signs that add up to s. If those on one side add up to a, the products over the parted
    pairs add up to a * (s - a), which is at most s * s // 4. The term is the difference.
    """
    scale = whole(evidence.get("scale", 1), 1)
    pairs: Pairs = {}
    for u, v, weight in edges:
        add_pair(pairs, u, v, scale * weight)
    constant = 0
    for cycle in listed(evidence.get("cycles", [])):
        times, *rest = wholes(cycle, None, 0)
        steps = list(zip(rest[::3], rest[1::3], wholes(rest[2::3], None, 0, 1), strict=True))
        degrees = Counter(end for u, v, _ in steps for end in (u, v))
        marks = sum(marked for *_, marked in steps)
        need(marks % 2 == 1 and all(degree % 2 == 0 for degree in degrees.values()), "a cycle is not closed and odd")
        constant += times * (marks - 1)
        for u, v, marked in steps:
            add_pair(pairs, u, v, -times if marked else times)
    for clique in listed(evidence.get("cliques", [])):
        times, *signed = wholes(clique)
        need(times >= 0 and len(signed) <= 64, "a clique is too large, or counts less than 0 times")
        constant += times * (sum(1 if u > 0 else -1 for u in signed) ** 2 // 4)
        for u, v in combinations(signed, 2):
            add_pair(pairs, abs(u), abs(v), -times if (u > 0) == (v > 0) else times)
    return math.floor((constant + most_cut(pairs, 2, evidence)) / scale)


def max_cut(fields: Object) -> Problem:
    vertices = whole(fields.pop("vertices"), 0)
    edges = links(fields.pop("edges"), vertices)

    def value(solution: Any) -> int:
        side = wholes(solution, vertices, 1, 2)
        return sum(weight for u, v, weight in edges if side[u - 1] != side[v - 1])

    return Problem(True, value, lambda evidence: most_two_sided_cut(edges, evidence))


def quadratic(fields: Object, spins: bool) -> Problem:
    """Both are cuts, with one more vertex. It has the spin +1, and the energy is all weights less twice the cut.
    Or it has the bit 0, so that bit u is cut(u, last), and twice the product of u and v is u + v - cut(u, v)."""
    linear = wholes(fields.pop("fields" if spins else "linear"))
    couplings = links(fields.pop("couplings"), len(linear))
    last = len(linear) + 1

    def value(solution: Any) -> int:
        x = wholes(solution, len(linear), -1 if spins else 0, 1)
        need(not spins or all(x), "a spin is 0")
        return sum(a * x[u] for u, a in enumerate(linear)) + sum(b * x[u - 1] * x[v - 1] for u, v, b in couplings)

    def bound(evidence: Object) -> Fraction | int:
        edges = couplings + [(u, last, a if spins else -2 * a) for u, a in enumerate(linear, 1)]
        if spins:
            return sum(weight for *_, weight in edges) - 2 * most_two_sided_cut(edges, evidence)
        edges += [(end, last, -b) for u, v, b in couplings for end in (u, v)]
        return Fraction(-most_two_sided_cut(edges, evidence), 2)

    return Problem(False, value, bound)


# Makespans


@cache
def least_makespan(times: tuple[int, ...], machines: int) -> int:
    """A bound for one scenario, whose times are positive and fall. For up to ten jobs it is the optimum."""
    if len(times) <= machines:
        return max(times, default=0)
    if (unit := math.gcd(*times)) > 1:
        return unit * least_makespan(tuple(time // unit for time in times), machines)
    # Of the k * machines + 1 longest jobs, some machine has k + 1.
    sums = [0, *accumulate(times)]
    crowded = (sums[k * machines + 1] - sums[k * machines - k] for k in range((len(times) - 1) // machines + 1))
    low = max(-(-sums[-1] // machines), *crowded)

    def search(job: int, loads: list[int], best: int) -> int:
        if job == len(times):
            return loads[-1]
        for at, load in enumerate(loads):
            if best > max(low, loads[-1], load + times[job]) and load not in loads[:at]:
                best = search(job + 1, sorted([*loads[:at], load + times[job], *loads[at + 1 :]]), best)
        return best

    if len(times) <= 10:
        return search(0, [0] * machines, sums[-1])
    if len(times) * sums[-1] > 2**26:
        return low
    # A makespan is the sum of some of the times. Bit s says whether s is such a sum.
    reachable = 1
    for time in times:
        reachable |= reachable << time
    above = reachable >> low
    return low + (above & -above).bit_length() - 1


@cache
def partitions(jobs: int, machines: int) -> tuple[Any, Any]:
    """For every way to spread the jobs over machines without names: who is on each, and which pairs are apart."""
    ways: list[tuple[int, ...]] = [()]
    for _ in range(jobs):
        ways = [(*way, to) for way in ways for to in range(min(max(way, default=-1) + 2, machines))]
        need(len(ways) <= 100_000, "a scenario has too many partitions to try")
    place = np.array(ways)
    later, earlier = np.tril_indices(jobs, -1)
    return np.array([place == machine for machine in range(machines)]), place[:, later] != place[:, earlier]


def pair_weights(times: list[int], price: int, floor: int, machines: int, given: list[int]) -> tuple[list[int], int]:
    """Weights for a scenario's pairs (2, 1), (3, 1), (3, 2) and so on, and a number that price * makespan plus the
    weight of the parted pairs is never below.

    The weights may be `given` one by one, and then all partitions are tried. Two numbers give a rate instead, and a
    pair weighs at least that times its two times. At the makespan M, those products add up over the parted pairs to
    M * (total - M) on two machines. On more they add up to at least total * (total - M) / 2, since the squares of
    the loads add up to at most M * total. Both are concave in M, so the least lies at the floor or at the total.
    A job that is longer than all others together sets the makespan, so its excess is taken out first.
    """
    total = sum(times)
    if len(given) == 2:
        rate = Fraction(whole(given[0], 0), whole(given[1], 1))
        excess = max(2 * max(times) - total, 0)
        cut = [min(time, total - time) for time in times]
        total, floor = total - excess, floor - excess
        parted = floor * (total - floor) if machines == 2 else Fraction(total * (total - floor), 2)
        weights = [-(-rate.numerator * a * b // rate.denominator) for at, a in enumerate(cut) for b in cut[:at]]
        return weights, price * excess + min(math.floor(price * floor + rate * parted), price * total)
    need(len(times) <= 16 and len(given) == math.comb(len(times), 2), "a scenario has the wrong number of weights")
    kind = np.int64 if (price + 1) * total + sum(map(abs, given)) < 2**63 else object
    on, apart = partitions(len(times), min(machines, len(times)))
    return given, int((price * (on @ np.array(times, kind)).max(axis=0) + apart @ np.array(given, kind)).min())


def floor_of(scenario: dict[int, int], machines: int) -> int:
    return least_makespan(tuple(sorted(scenario.values(), reverse=True)), machines)


def least_sum(scenarios: list[dict[int, int]], counts: list[int], machines: int, evidence: Object) -> Fraction:
    """Bounds the sum of the makespans, each so many times. Equal scenarios count as one. Each counts with its floor,
    or with its number from `pair_weights`; all those pairs together can part no more than `most_cut`."""
    scale = whole(evidence.get("scale", 1), 1)
    prices: Counter[tuple[tuple[int, int], ...]] = Counter()
    for scenario, count in zip(scenarios, counts, strict=True):
        prices[tuple(scenario.items())] += scale * count
    total = 0
    pairs: Pairs = {}
    for row in listed(evidence.get("pairs", [])):
        number, *given = wholes(row)
        scenario = scenarios[whole(number, 1, len(scenarios)) - 1]
        need(2 <= len(scenario) <= 256, "a scenario has too few or too many jobs for pair weights")
        jobs, price = list(scenario), prices.pop(tuple(scenario.items()), 0)
        weights, least = pair_weights(list(scenario.values()), price, floor_of(scenario, machines), machines, given)
        total += least
        for (u, v), weight in zip(((u, v) for at, u in enumerate(jobs) for v in jobs[:at]), weights, strict=True):
            add_pair(pairs, u, v, weight)
    total += sum(price * floor_of(dict(key), machines) for key, price in prices.items() if price > 0)
    return Fraction(total - math.floor(most_cut(pairs, machines, evidence)), scale)


def least_on_odd_cycle(scenarios: list[dict[int, int]], cycle: Any) -> int:
    """Each step is a job, and a scenario that it shares with the next. On two machines, two neighbours of an odd
    cycle meet."""
    steps = [wholes(step, 2, 1) for step in listed(cycle)]
    need(len(steps) % 2 == 1, "the cycle is not odd")
    sums = []
    for (job, number), (following, _) in pairwise([*steps, steps[0]]):
        scenario = scenarios[whole(number, 1, len(scenarios)) - 1]
        need(job != following, "a job follows itself")
        sums.append(scenario.get(job, 0) + scenario.get(following, 0))
    return min(sums)


def allocation_rules(fields: Object, jobs: int, machines: int) -> Callable[[list[int]], None]:
    """Rules only take plans away, so a bound may ignore them."""
    capacities = wholes(fields.pop("capacities"), machines, 0) if "capacities" in fields else None
    sizes = wholes(fields.pop("sizes", [1] * jobs), jobs, 0)
    pins = [members(row, machines) for row in listed(fields.pop("pins", [[]] * jobs), jobs)]
    # 0 is a new job, and -1 one that has to move.
    start = wholes(fields.pop("start", [0] * jobs), jobs, -1, machines)
    most_moves = whole(fields.pop("max_moves", jobs), 0)
    apart, together = ([members(row, jobs) for row in listed(fields.pop(key, []))] for key in ("apart", "together"))

    def obey(plan: list[int]) -> None:
        held: Counter[int] = Counter()
        for machine, size in zip(plan, sizes, strict=True):
            held[machine] += size
        need(capacities is None or all(held[at] <= capacities[at - 1] for at in held), "a machine is overfull")
        need(all(not own or machine in own for machine, own in zip(plan, pins, strict=True)), "a pin is broken")
        need(sum(home not in (0, to) for to, home in zip(plan, start, strict=True)) <= most_moves, "too many jobs move")
        need(all(len({plan[job - 1] for job in group}) == len(group) for group in apart), "a group is not apart")
        need(all(len({plan[job - 1] for job in group}) <= 1 for group in together), "a group is not together")

    return obey


def schedule(fields: Object, name: str) -> Problem:
    """Every objective adds up what the `tail` largest makespans exceed a `shift` by, each as often as its weight says.
    For the worst case the tail is 1. So it is at least that sum under any counts within the weights and the tail."""
    machines = whole(fields.pop("machines", 2), *((2, 2) if name.endswith("2") else (1, 2**31)))
    times = wholes(fields.pop("times"), None, 0)
    rows = [members(row, len(times)) for row in listed(fields.pop("scenarios"))]
    weights = wholes(fields.pop("weights", [1] * len(rows)), len(rows), 1)
    own = fields if name == "allocation" else {"objective": "worst" if name.startswith("mm") else "sum"}
    objective = own.pop("objective", "sum")
    need(objective in ("sum", "worst", "tail", "overtime"), "the objective is unknown")
    tail = whole(own.pop("tail"), 1) if objective == "tail" else 1 if objective == "worst" else sum(weights)
    shift = whole(own.pop("shift"), 0) if objective == "overtime" else 0
    paces = wholes(own.pop("paces"), machines, 1) if "paces" in own else []
    obey = allocation_rules(own, len(times), machines)
    scenarios = []
    for row, units in zip(rows, listed(own.pop("quantities", [[1] * len(row) for row in rows])), strict=True):
        work = {job: times[job - 1] * count for job, count in zip(row, wholes(units, len(row), 0), strict=True)}
        scenarios.append({job: work[job] for job in sorted(work) if work[job] > 0})

    def value(solution: Any) -> int:
        plan = wholes(solution, len(times), 1, machines)
        obey(plan)
        makespans = []
        for scenario in scenarios:
            loads: Counter[int] = Counter()
            for job, time in scenario.items():
                loads[plan[job - 1]] += time * (paces[plan[job - 1] - 1] if paces else 1)
            makespans.append(max(loads.values(), default=0))
        total, left = 0, tail
        for makespan, weight in sorted(zip(makespans, weights, strict=True), reverse=True):
            total, left = total + min(weight, left) * max(makespan - shift, 0), max(left - weight, 0)
        return total

    def bound(evidence: Object) -> Fraction | int:
        fastest = min(paces, default=1)  # No machine is faster, so let all work at that pace.
        if "odd_cycle" in evidence:
            need(machines == 2 and objective == "worst", "an odd cycle bounds only the worst case on two machines")
            return fastest * least_on_odd_cycle(scenarios, evidence["odd_cycle"])
        counts = weights if "counts" not in evidence else [0] * len(rows)
        for number, count in (wholes(row, 2, 1) for row in listed(evidence.get("counts", []))):
            counts[whole(number, 1, len(rows)) - 1] = whole(count, 1, weights[number - 1])
        need(sum(counts) <= tail, "more scenarios are counted than the objective has")
        return max(fastest * math.ceil(least_sum(scenarios, counts, machines, evidence)) - shift * sum(counts), 0)

    return Problem(False, value, bound)


# Networks


def surpluses(arcs: list[tuple[int, int, int]], flow: Any, lower: list[int], upper: list[int]) -> Counter[int]:
    """What leaves each vertex, less what enters it."""
    surplus: Counter[int] = Counter()
    for (u, v, _), amount, least, most in zip(arcs, listed(flow, len(arcs)), lower, upper, strict=True):
        surplus[u] += whole(amount, least, most)
        surplus[v] -= amount
    return surplus


def flow_or_cut(fields: Object, is_flow: bool) -> Problem:
    """All that gets from the source to the sink crosses each cut. So each is the evidence for the other."""
    vertices = whole(fields.pop("vertices"), 2)
    arcs = links(fields.pop("arcs"), vertices, 0)
    source, sink = members([fields.pop("source"), fields.pop("sink")], vertices)

    def flow(amounts: Any) -> int:
        surplus = surpluses(arcs, amounts, [0] * len(arcs), [capacity for *_, capacity in arcs])
        need(all(left == 0 or at in (source, sink) for at, left in surplus.items()), "the flow is not passed on")
        return surplus[source]

    def cut(sides: Any) -> int:
        side = wholes(sides, vertices, 1, 2)
        need((side[source - 1], side[sink - 1]) == (1, 2), "the cut does not part the source from the sink")
        return sum(capacity for u, v, capacity in arcs if side[u - 1] < side[v - 1])

    if is_flow:
        return Problem(True, flow, lambda evidence: cut(evidence["sides"]))
    return Problem(False, cut, lambda evidence: flow(evidence["flow"]))


def min_cost_flow(fields: Object) -> Problem:
    """Add to each arc's cost the potential of its start, less that of its end. That adds the supplies times the
    potentials to every flow. Then let each arc carry whichever of its limits is cheaper."""
    supplies = wholes(fields.pop("supplies"))
    arcs = links(fields.pop("arcs"), len(supplies))
    upper, lower = wholes(fields.pop("upper"), len(arcs)), wholes(fields.pop("lower", [0] * len(arcs)), len(arcs))

    def value(flow: Any) -> int:
        surplus = surpluses(arcs, flow, lower, upper)
        need(all(surplus[at] == supply for at, supply in enumerate(supplies, 1)), "a supply is not met")
        return sum(cost * amount for (*_, cost), amount in zip(arcs, wholes(flow), strict=True))

    def bound(evidence: Object) -> int:
        potential = wholes(evidence["potentials"], len(supplies))
        costs = (cost + potential[u - 1] - potential[v - 1] for u, v, cost in arcs)
        least = sum(min(cost * a, cost * b) for cost, a, b in zip(costs, lower, upper, strict=True))
        return least - sum(a * b for a, b in zip(supplies, potential, strict=True))

    return Problem(False, value, bound)


def joining_weights(edges: Iterable[tuple[int, int, int]]) -> list[int]:
    """The weights of those edges that close no cycle with earlier ones."""
    above: dict[int, int] = {}

    def root(vertex: int) -> int:
        while (parent := above.get(vertex, vertex)) != vertex:
            above[vertex] = above.get(parent, parent)
            vertex = above[vertex]
        return vertex

    weights = []
    for u, v, weight in edges:
        if (a := root(u)) != (b := root(v)):
            above[a] = b
            weights.append(weight)
    return weights


def spanning_tree(fields: Object) -> Problem:
    """Among the edges below any weight, a tree has no more than a largest forest of them does. So its k-th lightest
    edge is no lighter than the k-th that joins two parts in rising order. This dual needs no evidence."""
    vertices = whole(fields.pop("vertices"), 0)
    edges = links(fields.pop("edges"), vertices)

    def value(solution: Any) -> int:
        tree = [edge for edge, taken in zip(edges, wholes(solution, len(edges), 0, 1), strict=True) if taken]
        need(len(tree) == len(joining_weights(tree)) == max(vertices - 1, 0), "the edges are no spanning tree")
        return sum(weight for *_, weight in tree)

    return Problem(False, value, lambda _: sum(joining_weights(sorted(edges, key=lambda edge: edge[2]))))


# Tours and covers


def distances_of(fields: Object, cities: int) -> Callable[[Any, Any], Any]:
    """For arrays of different cities, from 0. TSPLIB defines its whole distances by these steps in double precision."""
    metric = fields.pop("metric")
    points = [listed(point, 2) for point in listed(fields.pop("points", []))]
    if metric == "listed":
        triangle = np.array(wholes(fields.pop("distances", []), math.comb(cities, 2), 0, 2**61), dtype=np.int64)
        return lambda a, b: triangle[np.maximum(a, b) * (np.maximum(a, b) - 1) // 2 + np.minimum(a, b)]
    fit = all(type(part) in (int, float) and abs(part) <= 1e13 for point in points for part in point)
    need(fit and len(points) == cities, "the points do not fit the cities")
    x, y = np.array(points, dtype=np.float64).reshape(cities, 2).T

    def on_earth(*places: float) -> int:
        ax, ay, bx, by = (3.141592 * (int(part) + 5 * (part - int(part)) / 3) / 180 for part in places)
        q1, q2, q3 = math.cos(ay - by), math.cos(ax - bx), math.cos(ax + bx)
        return int(6378.388 * math.acos(max(-1, min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)))) + 1)

    rules: dict[str, Callable[[Any, Any], Any]] = {
        "euclidean": lambda dx, dy: (np.floor(2 * np.sqrt(dx * dx + dy * dy)) + 1) // 2,
        "ceiling": lambda dx, dy: np.ceil(np.sqrt(dx * dx + dy * dy)),
        "pseudo_euclidean": lambda dx, dy: np.ceil(np.sqrt((dx * dx + dy * dy) / 10)),
        "manhattan": lambda dx, dy: (np.floor(2 * (dx + dy)) + 1) // 2,
        "maximum": lambda dx, dy: (np.floor(2 * np.maximum(dx, dy)) + 1) // 2,
    }
    if metric == "geographic":
        return lambda a, b: np.vectorize(on_earth, [np.int64])(x[a], y[a], x[b], y[b])
    rule = rules[metric]
    return lambda a, b: rule(abs(x[a] - x[b]), abs(y[a] - y[b])).astype(np.int64)


def tour(fields: Object) -> Problem:
    """Adding each city's potential to its edges adds twice their sum to every tour. A tour is a tree on all cities
    but the `first`, and two edges at that one. Prim's method finds the lightest such tree (Held and Karp)."""
    cities = whole(fields.pop("cities"), 0)
    distance = distances_of(fields, cities)

    def value(solution: Any) -> int:
        order = np.array(members(listed(solution, cities), cities)) - 1
        return sum(distance(order, np.roll(order, 1)).tolist()) if cities > 1 else 0

    def bound(evidence: Object) -> Fraction | int:
        if cities < 4:
            return value(list(range(1, cities + 1)))
        scale, first = whole(evidence["scale"], 1, 2**20), whole(evidence["first"], 1, cities) - 1
        potential = np.array(wholes(evidence["potentials"], cities, -(2**60), 2**60), dtype=np.int64)

        def costs(city: int, others: Any) -> Any:
            lengths = distance(city, others)
            need(scale * int(lengths.max()) <= 2**62, "the scale is too large")
            return scale * lengths + potential[city] + potential[others]

        rest = np.delete(np.arange(cities), first)
        total = sum(sorted(costs(first, rest).tolist())[:2]) - 2 * sum(potential.tolist())
        nearest = np.full(len(rest), 2**63 - 1, dtype=np.int64)
        at = 0
        while len(rest) > 1:
            city, rest = rest[at], np.delete(rest, at)
            nearest = np.minimum(np.delete(nearest, at), costs(city, rest))
            at = int(nearest.argmin())
            total += int(nearest[at])
        return Fraction(total, scale)

    return Problem(False, value, bound)


def cover(fields: Object, name: str) -> Problem:
    """Each demand is met by taking one of some items. Give the demands prices. A cover collects each price at least
    once, so it costs at least all prices, less what any items collect beyond their cost."""
    if name == "set-cover":
        elements = whole(fields.pop("elements"), 0)
        sets = [members(row, elements) for row in listed(fields.pop("sets"))]
        need(elements <= sum(map(len, sets)), "some element is in no set")
        demands: list[list[int]] = [[] for _ in range(elements)]
        for item, row in enumerate(sets, 1):
            for element in row:
                demands[element - 1].append(item)
        items = len(sets)
    elif name == "hitting-set":
        items = whole(fields.pop("elements"), 0, 10**7)
        demands = [members(row, items) for row in listed(fields.pop("sets"))]
    else:
        items = whole(fields.pop("vertices"), 0, 10**7)
        demands = [list(set(wholes(edge, 2, 1, items))) for edge in listed(fields.pop("edges"))]
    costs = wholes(fields.pop("costs" if name == "set-cover" else "weights", [1] * items), items, 0)

    def value(solution: Any) -> int:
        taken = wholes(solution, items, 0, 1)
        need(all(any(taken[item - 1] for item in demand) for demand in demands), "something is not covered")
        return sum(cost * count for cost, count in zip(costs, taken, strict=True))

    def bound(evidence: Object) -> Fraction:
        scale, prices = whole(evidence["scale"], 1), wholes(evidence["prices"], len(demands), 0)
        gains = [-scale * cost for cost in costs]
        for demand, price in zip(demands, prices, strict=True):
            for item in demand:
                gains[item - 1] += price
        return Fraction(sum(prices) - sum(gain for gain in gains if gain > 0), scale)

    return Problem(False, value, bound)


# The claim


def problem_of(name: str, fields: Object) -> Problem:
    if name in ("sm2", "sm", "mm2", "mm", "allocation"):
        return schedule(fields, name)
    if name in ("set-cover", "hitting-set", "vertex-cover"):
        return cover(fields, name)
    if name in ("qubo", "ising"):
        return quadratic(fields, name == "ising")
    if name in ("max-flow", "min-cut"):
        return flow_or_cut(fields, name == "max-flow")
    others = {"max-cut": max_cut, "min-cost-flow": min_cost_flow, "spanning-tree": spanning_tree, "tsp": tour}
    need(name in others, f"there are no proofs for the problem {name!r:.40}")
    return others[name](fields)


def check(proof: Object) -> str:
    """Returns what is proven, or raises."""
    fields = dict(proof["instance"])
    need(whole(fields.pop("version")) == 1 == whole(proof["version"]), "the version is not 1")
    name = fields.pop("problem")
    problem = problem_of(name, fields)
    units = fields.keys() & {"scale", "exponent", "constant", "sign", "rounding_error"}
    unknown = fields.keys() - units - {"time_scale", "time_exponent", "item_names", "group_names", "choice_names"}
    need(not unknown, f"the instance has fields that are not understood: {sorted(unknown)!a:.200}")

    # Values are whole, so a bound may be rounded towards them.
    exact, claimed = problem.bound(proof["evidence"]), whole(proof["bound"])
    proven = math.floor(exact) if problem.maximise else math.ceil(exact)
    need(claimed >= proven if problem.maximise else claimed <= proven, f"the evidence shows {proven}, not {claimed}")
    text = f"{name}: no solution is {'above' if problem.maximise else 'below'} {claimed}"
    if "solution" in proof or "value" in proof:
        value = problem.value(proof["solution"])
        need(value == whole(proof["value"]), f"the solution is worth {value}, not {proof['value']}")
        text += f", and the one given has {value}" + (", so it is optimal" if value == claimed else "")
    return text + (f" (in the instance's integers: see its {', '.join(sorted(units))})" if units else "")


def without_repeats(entries: list[tuple[str, Any]]) -> Object:
    need(len(dict(entries)) == len(entries), "an object has a field twice")
    return dict(entries)


def main(arguments: list[str]) -> int:
    try:
        need(len(arguments) == 1, "give the path of one proof")
        with open(arguments[0], encoding="utf-8-sig") as file:
            print("proven:", check(json.load(file, object_pairs_hook=without_repeats)))
        return 0
    except Rejected as reason:
        print("rejected:", ascii(str(reason))[1:-1])
    except Exception as fault:  # Whatever else goes wrong with a file, it proves nothing.
        print(f"rejected: the file is no proof ({type(fault).__name__}: {str(fault)!a:.200})")
    return 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
