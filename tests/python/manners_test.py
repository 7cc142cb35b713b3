"""Threads, signals, other packages and the examples."""

import re
import threading
from pathlib import Path

import pytest
import reductio as rd
from own import Trucks, run, trucks_to_mm2

ROOT = Path(__file__).parents[2]
HARD = """
import os, random, signal, threading, reductio as rd
hard = rd.MaxCut(vertices=300, edges=[(u, v, 1) for u in range(300) for v in range(u) if random.random() < 0.5])
def interrupt(*_): os.kill(os.getpid(), signal.SIGINT)
"""


@pytest.mark.parametrize("example", sorted((ROOT / "examples/python").glob("*.py")), ids=lambda path: path.stem)
def test_examples(example):
    assert run(f"import runpy; runpy.run_path({str(example)!r})")


def test_the_manual_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    for page in ("README.md", "docs/python.md"):
        blocks = re.findall(r"(?ms)^```python\n(.*?)^```$", (ROOT / page).read_text())
        assert blocks
        exec("".join(blocks), {"__name__": __name__})


def test_ctrl_c_keeps_the_best_answer():
    assert run(HARD + """
once = iter([interrupt])
try:
    rd.solve(hard, exact=True, progress=lambda now: now.value and next(once, bool)())
except KeyboardInterrupt as stop:
    print(stop.answer.interrupted, stop.answer.value == hard.evaluate(stop.answer.solution))
""") == "True True"


@pytest.mark.parametrize("call", [
    "rd.verify(rd.Sm2ToMaxCut(), instances=10**9)",
    "rd.solve(hard, rd.solver(rd.MaxCut)(lambda cut: rd.solve(cut, exact=True).solution))",
    "rd.solve(hard, rd.solver(rd.MaxCut)(lambda cut: [0 for _ in iter(int, 1) if False]))",
])
def test_ctrl_c_ends_calls_that_would_not_end(call):
    program = f"threading.Timer(0.3, interrupt).start()\ntry: {call}\nexcept KeyboardInterrupt: print('ended')"
    assert run(HARD + program) == "ended"


def test_the_interpreter_may_end_while_a_thread_solves():
    assert run(HARD + """
started = threading.Event()
threading.Thread(target=lambda: rd.solve(hard, exact=True, progress=lambda now: started.set()), daemon=True).start()
print(started.wait())
""") == "True"


def test_progress_comes_on_the_calling_thread_and_may_raise():
    seen = []
    answer = rd.solve(Trucks([3, 4, 5]), progress=lambda now: seen.append((threading.current_thread(), now.value)))
    assert seen[-1] == (threading.current_thread(), answer.value)
    with pytest.raises(ZeroDivisionError):
        rd.solve(Trucks([3, 4, 5]), progress=lambda now: 1 / 0)


def test_what_was_lent_may_be_kept():
    kept = []
    lazy = rd.solver(rd.Mm2, name="lazy", generate=lambda g: kept.append(g) or rd.Mm2(times=[], scenarios=[]))
    step = lazy(lambda shop, context: kept.append(context))
    rd.verify(step, instances=1)
    rd.solve(Trucks([1]), trucks_to_mm2 | step)
    kept[-1].found(0)
    with pytest.raises(rd.InvalidArgument, match="only within"):
        kept[0].flip()


@pytest.mark.parametrize("end", ["rd.Highs()", "rd.CpSat()"])
def test_an_outside_bound_is_only_claimed(end):
    assert run(f"""
import reductio as rd
pack = rd.Knapsack(profits=[6, 5, 4], weights=[3, 2, 2], capacity=4)
answer = rd.solve(pack, rd.KnapsackToIntegerProgram() | {end})
print(answer.status, answer.value, answer.bound, answer.claimed_bound)
""") == "feasible 9 None 9"


@pytest.mark.parametrize("imports", ["reductio as rd, ortools.linear_solver.pywraplp as lp", "ortools.linear_solver.pywraplp as lp, reductio as rd"])
def test_another_clp_lives_beside_ours(imports):
    assert run(f"""
import {imports}
theirs, ours = lp.Solver.CreateSolver("CLP"), rd.Model()
x = theirs.NumVar(0, 5, "x")
theirs.Add(x <= 2)
theirs.Maximize(x)
ours.maximize(ours.continuous("x", 0, 2))
print(theirs.Solve() == theirs.OPTIMAL, rd.solve(ours.program()).value)
""") == "True 2"


def test_it_imports_no_other_package_and_ships_its_stubs():
    assert run("import reductio, sys; print({'numpy', 'pandas', 'scipy', 'networkx', 'dimod'} & set(sys.modules))") == "set()"
    assert "class Sm2(Instance)" in Path(rd.__file__).with_name("builtin.pyi").read_text()
