"""Every problem and step of the catalogue, through Python."""

import contextlib
import json
import pickle
import random
import subprocess
import sys
from pathlib import Path

import pytest
import reductio as rd

STORED = Path(__file__).parents[1] / "compatibility"
CATALOG = rd.standard_catalog()
SHOP = rd.Sm2(times=[2, 1, 1], scenarios=[[0, 1, 2], [1, 2], [1, 2]])


def stored(problem):
    files = [path for path in sorted(STORED.glob("*/*.json")) if not path.stem.endswith((".solution", ".proof"))]
    return next(path for path in files if json.loads(path.read_text())["problem"] == problem.name)


@pytest.mark.parametrize("problem", CATALOG.problems, ids=lambda problem: problem.name)
def test_each_problem_agrees_with_the_command_and_survives_any_solution(problem):
    path = stored(problem)
    instance = rd.read(problem, path)
    command = [Path(sys.executable).with_name("reductio"), "solve", problem.name, path, "--json"]
    theirs = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    answer = rd.solve(instance)
    assert (answer.status, answer.value, answer.bound) == (theirs["status"], theirs["value"], theirs["bound"])
    assert getattr(rd, problem.__name__) is problem
    assert eval(repr(instance)) == instance == pickle.loads(pickle.dumps(instance))
    if answer.solution is not None:
        assert instance.evaluate(answer.assignment) == answer.value

    rng, size = random.Random(1), len(instance.labels)
    for _ in range(200):
        junk = [rng.choice((0, 1, 1, 2, -1, 7, 2**31, -(2**62))) for _ in range(size + rng.choice((0, 0, 0, 1, -1)))]
        for call in (instance.evaluate, instance.feasible, instance.assignment_of):
            with contextlib.suppress(rd.Error):
                call(junk)


def test_each_step_has_a_name():
    made = set()
    for name in rd.builtin.__all__:
        if not isinstance(getattr(rd, name), type):
            for problem in CATALOG.problems:
                with contextlib.suppress(rd.InvalidArgument):
                    made.add((problem, getattr(rd, name)(problem).name))
    steps = {(step.source, step.name) for step in CATALOG.reductions}
    steps |= {(step.problem, step.name) for step in CATALOG.solvers}
    assert steps - made == {(rd.ThreeDMatching, "3d-matching-to-integer-program")}


def test_chains_carry_bounds_and_ratios():
    answer = rd.solve(SHOP, rd.Sm2ToMaxCut() | rd.GoemansWilliamson())
    assert (answer.value, answer.bound, answer.chain) == (5, 5, ["sm2-to-max-cut", "goemans-williamson"])
    assert rd.solve(SHOP, "sm2-to-max-cut,local-search").value == 5
    assert rd.solve(SHOP, rd.improve(rd.RandomAssignment(rd.Sm2), rd.LocalSearch(rd.Sm2))).guarantee.ratio <= 2
    reduced = rd.reduce(SHOP, rd.Sm2ToMaxCut())
    cut = rd.solve(reduced.target)
    assert reduced.bound(cut.bound) == SHOP.evaluate(reduced.lift(reduced.embed(reduced.lift(cut.solution)))) == 5
    assert CATALOG.paths(rd.Sat, rd.MaxCut)[0].target is rd.MaxCut
    assert rd.plan(SHOP)[0].roles
    with pytest.raises(rd.InvalidArgument, match="do not fit"):
        rd.Sm2ToMaxCut() | rd.LocalSearch(rd.Sm2)


def test_items_count_from_zero_in_every_field():
    kept = rd.Allocation(machines=2, times=[1, 1], scenarios=[[0, 1]], start=[0, 0], max_moves=0)
    assert rd.solve(kept).solution == kept.start == [0, 0]
    with pytest.raises(rd.InvalidInstance, match="has 1, which is out of the range 0 to 0"):
        rd.Sm2(times=[1], scenarios=[[1]])


@pytest.mark.parametrize("fields", [{"times": [1.5]}, {"times": [-1]}, {"times": "a"}, {"times": [None]}, {"time": [1]},
                                    {"times": [float("nan")]}, {"times": [2**64]}, {"times": [1], "machines": 3}])
def test_bad_fields_are_refused(fields):
    with pytest.raises(rd.InvalidInstance):
        rd.Sm2(scenarios=[[0]], **fields)


def test_answers_are_saved_and_shown(tmp_path):
    instance = rd.Sm2(times=[1, 1], scenarios=[[0, 1]], item_names=["<b>", "=1"])
    answer = rd.solve(instance)
    for name in ("plan.csv", "plan.json", "plan.xlsx"):
        answer.write(tmp_path / name)
        assert instance.read_solution(tmp_path / name) == answer.solution
    instance.write(tmp_path / "shop.json")
    assert rd.read(rd.Sm2, tmp_path / "shop.json") == instance
    assert "&lt;b&gt;" in answer.report() and "optimal" in answer._repr_html_()
    assert set(answer.loads["load"]) == {1} and len(answer.trace) > 0
