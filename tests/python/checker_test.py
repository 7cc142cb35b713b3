"""The checker accepts our proofs, and no claim that brute force shows to be false."""

import copy
import json
import random
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import reductio as rd
from reductio import check

STORED = Path(__file__).parents[1] / "compatibility"


def edges(rng, count, least=0):
    return [[*rng.sample(range(count), 2), rng.randint(least, 9)] for _ in range(rng.randint(count, 3 * count))]


def sets(rng, count, widest=5):
    return [sorted(rng.sample(range(count), rng.randint(1, widest))) for _ in range(rng.randint(3, 12))]


def numbers(rng, count, least=0, most=30):
    return [rng.randint(least, most) for _ in range(count)]


def allocation(rng):
    rows, machines = sets(rng, 6), rng.randint(1, 3)
    aims = [{}, {"objective": "worst"}, {"objective": "tail", "tail": 3}, {"objective": "overtime", "shift": 12}]
    rules = [{}, {"paces": numbers(rng, machines, 2, 3)}, {"together": [[0, 1]], "capacities": [5] * machines},
             {"start": numbers(rng, 6, -2, machines - 1), "max_moves": 4, "pins": [[0]] + [[]] * 5}]
    return rd.Allocation(machines=machines, times=[1] * 6, scenarios=rows, weights=numbers(rng, len(rows), 1, 3),
                         quantities=[numbers(rng, len(row)) for row in rows], **rng.choice(aims), **rng.choice(rules))


def tsp(rng):
    cities, metric = rng.randint(1, 7), rng.choice(("listed", "euclidean", "ceiling", "pseudo_euclidean", "manhattan", "maximum", "geographic"))
    if metric == "listed":
        return rd.Tsp(cities=cities, metric=metric, distances=numbers(rng, cities * (cities - 1) // 2))
    return rd.Tsp(cities=cities, metric=metric, points=[[rng.randint(-90, 90) / 4 for _ in "xy"] for _ in range(cities)])


def min_cost_flow(rng):
    arcs = edges(rng, 4, -4)
    return rd.MinCostFlow(supplies=[1, 0, 0, -1], arcs=arcs, upper=numbers(rng, len(arcs), 1, 3))


MAKERS = {
    "sm2": lambda rng: rd.Sm2(times=numbers(rng, 7), scenarios=sets(rng, 7) * 2),
    "wide sm2": lambda rng: rd.Sm2(times=numbers(rng, 13, 1, 2**45), scenarios=sets(rng, 13, 13)),
    "sm": lambda rng: rd.Sm(times=numbers(rng, 7), scenarios=sets(rng, 7), machines=3),
    "mm2": lambda rng: rd.Mm2(times=numbers(rng, 7, 5, 9), scenarios=sets(rng, 7, 2) + sets(rng, 7, 2)),
    "mm": lambda rng: rd.Mm(times=numbers(rng, 12), scenarios=sets(rng, 12, 12), machines=3),
    "allocation": allocation,
    "max-cut": lambda rng: rd.MaxCut(vertices=8, edges=edges(rng, 8, -4)),
    "dense max-cut": lambda rng: rd.MaxCut(vertices=7, edges=[[u, v, rng.randint(8, 9) << 50] for u in range(7) for v in range(u)]),
    "qubo": lambda rng: rd.Qubo(linear=numbers(rng, 7, -20, 9), couplings=edges(rng, 7, -4)),
    "ising": lambda rng: rd.Ising(fields=numbers(rng, 7, -9, 9), couplings=edges(rng, 7, -9)),
    "max-flow": lambda rng: rd.MaxFlow(vertices=5, arcs=edges(rng, 5), source=0, sink=4),
    "min-cut": lambda rng: rd.MinCut(vertices=5, arcs=edges(rng, 5), source=0, sink=4),
    "min-cost-flow": min_cost_flow,
    "spanning-tree": lambda rng: rd.SpanningTree(vertices=5, edges=edges(rng, 5, -3)),
    "tsp": tsp,
    "set-cover": lambda rng: rd.SetCover(elements=6, sets=(rows := sets(rng, 6, 4)), costs=numbers(rng, len(rows))),
    "hitting-set": lambda rng: rd.HittingSet(elements=6, sets=sets(rng, 6, 3), weights=numbers(rng, 6)),
    "vertex-cover": lambda rng: rd.VertexCover(vertices=6, edges=[edge[:2] for edge in edges(rng, 6)], weights=numbers(rng, 6)),
}


def accepts(proof):
    try:
        return bool(check.check(proof))
    except (check.Rejected, KeyError, TypeError, ValueError, IndexError, AttributeError):
        return False


def places(part):
    """Each container with a key at which it holds a whole number."""
    for key, inner in part.items() if isinstance(part, dict) else enumerate(part):
        if isinstance(inner, dict | list):
            yield from places(inner)
        elif isinstance(inner, int):
            yield part, key


def mutated(proof, field, rng):
    proof = copy.deepcopy(proof)
    if found := list(places(proof[field])):
        for part, key in rng.choices(found, k=rng.randint(1, 3)):
            part[key] = rng.choice((0, -part[key], part[key] + 1, part[key] - 1, part[key] // 3, 3 * part[key], 2**63))
    return proof


def read_back(proof, folder):
    (folder / "instance.json").write_text(json.dumps(proof["instance"]))
    return rd.read(rd.standard_catalog().problem(proof["instance"]["problem"]), folder / "instance.json")


@pytest.mark.parametrize("name", MAKERS)
def test_no_forgery_is_accepted(name, tmp_path):
    rng, proofs, tight = random.Random(name), 0, 0
    for _ in range(14):
        instance = MAKERS[name](rng)
        answer = rd.solve(instance, exact=True)
        if answer.status == "infeasible":
            continue
        shown = answer.prove(tmp_path / "proof.json")
        proof = json.loads((tmp_path / "proof.json").read_text())
        assert accepts(proof) and (proof["bound"], proof["value"]) == (shown.bound, answer.value), instance
        proofs, tight = proofs + 1, tight + (abs(shown.bound - answer.value) <= abs(answer.value) // 100)

        better = 1 if instance.sense == "maximize" else -1
        bare = {key: part for key, part in proof.items() if key not in ("solution", "value")}
        assert accepts(bare) and accepts(bare | {"bound": shown.bound + better})
        assert not accepts(proof | {"value": answer.value + better})
        false = bare | {"bound": answer.value - better}
        assert not any(accepts(mutated(false, "evidence", rng)) for _ in range(25)) and not accepts(false)
        for forged in (mutated(bare, "instance", rng) for _ in range(6)):
            if accepts(forged) and max(abs(part[key]) for part, key in places(forged["instance"])) < 2**58:
                try:
                    other = rd.solve(read_back(forged, tmp_path), exact=True)
                except rd.InputError:
                    continue
                assert other.value is None or better * other.value <= better * forged["bound"], forged
        for forged in (mutated(proof, "solution", rng) for _ in range(6)):
            if accepts(forged):
                solution = [choice - (proof["solution"][0] - answer.solution[0]) for choice in forged["solution"]]
                assert instance.feasible(solution) and instance.evaluate(solution) == answer.value
    assert proofs >= 7 and tight >= proofs / 4


def test_an_odd_cycle_shows_more_than_any_scenario(tmp_path):
    ring = rd.Mm2(times=[3, 4, 5, 6, 7], scenarios=[[job, (job + 1) % 5] for job in range(5)])
    assert rd.solve(rd.Mm2(times=[5, 4, 5, 6, 7], scenarios=ring.scenarios)).prove(tmp_path / "p.json").bound == 9
    assert len(json.loads((tmp_path / "p.json").read_text())["evidence"]["odd_cycle"]) == 5


def test_the_checker_stands_alone_and_survives_any_file(tmp_path):
    lone = shutil.copy(check.__file__, tmp_path)

    def run(content):
        (tmp_path / "claim.json").write_bytes(content)
        done = subprocess.run([sys.executable, "-I", lone, tmp_path / "claim.json"], capture_output=True, text=True, timeout=120)
        assert not done.stderr
        return done.returncode, done.stdout.split(":")[0]

    stored = sorted(STORED.glob("v*/*.proof.json"))
    assert stored and all(run(path.read_bytes()) == (0, "proven") for path in stored)
    good = (STORED / "v1.2/max-cut.proof.json").read_bytes()
    for junk in (b"", b"\xff\xfe", b"[" * 100_000, b"null", good[:-9], good.replace(b'"bound":', b'"bound": 0, "bound":'),
                 good.replace(b'"edges"', b'"loops": [], "edges"'), good.replace(b'"vertices": ', b'"vertices": 1e'),
                 good.replace(b'"max-cut"', b'"\\ud800"')):
        assert run(junk) == (1, "rejected")


def test_other_problems_are_refused(tmp_path):
    with pytest.raises(rd.InvalidArgument, match="no .json proof"):
        rd.solve(rd.Knapsack(profits=[1], weights=[1], capacity=1)).prove(tmp_path / "p.json")
    assert not list(tmp_path.iterdir())
