"""Other people's solvers as the ends of chains.

Their solutions are checked. Their bounds come back as `claimed_bound`, and make no answer optimal.
"""

import math
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from reductio import builtin
from reductio.errors import InvalidArgument, InvalidSolution, NotApplicable
from reductio.steps import Outcome, Solver, solver


def _end(name: str, code: str, problem: Any, run: Callable[[Any, Any], tuple[Any, Any]]) -> Solver:
    """`run` gives a solution and a bound, or None for either."""

    def checked(instance: Any, context: Any) -> Outcome:
        solution, bound = run(instance, context)
        try:
            sound = solution is not None and instance.feasible(solution)
        except InvalidSolution:
            sound = False
        if bound is not None and not abs(bound) < 2**61:
            bound = None
        if bound is not None and problem.name == "integer-program":
            bound = math.ceil(bound - 1e-6)
        return Outcome(solution if sound else None, claimed_bound=bound)

    step = solver(problem, name=name)(checked)
    step._code = code
    return step


@contextmanager
def _stopping(context: Any, stop: Callable[[], object]) -> Iterator[None]:
    """Calls `stop` once the context asks for it."""
    over = threading.Event()

    def watch() -> None:
        while not over.wait(0.05):
            if context.stopped():
                stop()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        over.set()
        watcher.join()


def _rows(program: Any) -> Iterator[tuple[list[int], list[Any], str, Any]]:
    return zip(program.supports, program.coefficients, program.relations, program.limits, strict=True)


def Highs(problem: Any = None, **options: Any) -> Solver:
    """HiGHS, from the package highspy, for `IntegerProgram` or `MixedProgram`. The keywords are its options."""
    import highspy

    problem = problem or builtin.IntegerProgram  # type: ignore[attr-defined]
    if not problem._description.field("relations"):
        raise InvalidArgument("Highs solves an IntegerProgram or a MixedProgram")

    def run(program: Any, context: Any) -> tuple[Any, Any]:
        highs = highspy.Highs()
        usual = {"output_flag": False, "mip_rel_gap": 0, "random_seed": context.seed % 2**31}
        for key, value in (usual | {"time_limit": context.seconds_left()} | options).items():
            if highs.setOptionValue(key, value) != highspy.HighsStatus.kOk:
                raise InvalidArgument(f"HiGHS does not take {key}={value!r}")
        # Only a mixed program says which variables are whole.
        whole = [all(variable[3:]) for variable in program.variables]
        for column, (lower, upper, cost, *_) in enumerate(program.variables):
            highs.addCol(cost, lower, upper, 0, [], [])
            if whole[column]:
                highs.changeColIntegrality(column, highspy.HighsVarType.kInteger)
        for support, factors, relation, limit in _rows(program):
            lower, upper = -math.inf if relation == "<=" else limit, math.inf if relation == ">=" else limit
            highs.addRow(lower, upper, len(support), support, factors)
        highs.changeObjectiveOffset(program.fields.get("fixed_cost", 0))
        if context.start:
            highs.setSolution(len(whole), list(range(len(whole))), context.start)
        highs.HandleUserInterrupt = True
        with _stopping(context, highs.cancelSolve):
            highs.run()
        info, solved = highs.getInfo(), highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        values = [round(x) if exact else x for x, exact in zip(highs.getSolution().col_value, whole, strict=False)]
        bound = info.mip_dual_bound if any(whole) else (info.objective_function_value if solved else None)
        return values if info.primal_solution_status == 2 else None, bound

    return _end("highs", f"rd.Highs(rd.{problem.__name__})", problem, run)


def CpSat(**parameters: Any) -> Solver:
    """CP-SAT, from the package ortools, for `IntegerProgram`. The keywords are its parameters."""
    from ortools.sat.python import cp_model

    def run(program: Any, context: Any) -> tuple[Any, Any]:
        model, engine, total = cp_model.CpModel(), cp_model.CpSolver(), cp_model.LinearExpr.weighted_sum
        x = [model.new_int_var(lower, upper, "") for lower, upper, _ in program.variables]
        for support, factors, relation, limit in _rows(program):
            lower, upper = -(2**62) if relation == "<=" else limit, 2**62 if relation == ">=" else limit
            model.add_linear_constraint(total([x[j] for j in support], factors), lower, upper)
        model.minimize(total(x, [cost for _, _, cost in program.variables]))
        for variable, value in zip(x, context.start or [], strict=False):
            model.add_hint(variable, value)
        usual = {"num_workers": context.threads, "random_seed": context.seed % 2**31, "catch_sigint_signal": False}
        for key, value in (usual | {"max_time_in_seconds": context.seconds_left()} | parameters).items():
            setattr(engine.parameters, key, value)
        with _stopping(context, engine.stop_search):
            status = engine.solve(model)
        if status == cp_model.MODEL_INVALID:
            raise NotApplicable(model.validate() or "CP-SAT does not take these parameters")
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return None, None
        return [engine.value(variable) for variable in x], engine.best_objective_bound

    return _end("cp-sat", "rd.CpSat()", builtin.IntegerProgram, run)  # type: ignore[attr-defined]


def Sampler(sampler: Any, problem: Any = None, **parameters: Any) -> Solver:
    """Any dimod sampler, for `Qubo` or `Ising`. The keywords go to its `sample`."""
    problem = problem or builtin.Qubo  # type: ignore[attr-defined]
    if not problem._description.field("couplings"):
        raise InvalidArgument("a sampler solves a Qubo or an Ising model")

    def run(form: Any, context: Any) -> tuple[Any, Any]:
        usual = {"seed": context.seed % 2**31, "interrupt_function": context.stopped}
        known = {key: value for key, value in usual.items() if key in getattr(sampler, "parameters", ())}
        samples: Any = sampler.sample(form.to_dimod(), **known | parameters) if form.labels else []
        # Its energies are floats, so the best few are valued again.
        best = [form.solution_of(sample) for sample in samples.samples(100)] if len(samples) else []
        return min(best, key=form.evaluate, default=None), None

    return _end("sampler", "rd.Sampler(sampler)", problem, run)
