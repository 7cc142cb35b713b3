"""Testing a step against brute force."""

import html
from dataclasses import dataclass, field
from typing import Any

import reductio._core as core

from reductio.errors import InvalidArgument
from reductio.problems import code_of, from_core, to_core
from reductio.solving import counted
from reductio.steps import Reduction, Solver


@dataclass(frozen=True)
class Counterexample:
    """A broken claim, on an instance from which no simpler one was found. `code` repeats the failure."""

    claim: str
    step: str
    instance: Any
    evidence: str
    code: str


@dataclass(frozen=True, repr=False)
class Report:
    """What `verify` did and found. It is true if the step `passed`.

    `inconclusive` says why a run without a fault shows too little, and `tested` on how many instances each claim was.
    """

    name: str
    passed: bool
    instances: int
    inconclusive: str
    warnings: list[str]
    tested: dict[str, int]
    text: str = field(compare=False)
    counterexample: Counterexample | None = None

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.text)}</pre>"


def verify(
    step: Reduction | Solver,
    instance: Any = None,
    *,
    seed: int = 1,
    instances: int | None = None,
    max_solutions: int | None = None,
    largest: int | None = None,
    effort: float | None = None,
    epsilon: float = 0.25,
    strict: bool = False,
) -> Report:
    """Tests each claim of a step or chain, and shrinks the first failure. With an `instance`, it tests only that one.

    It tries all the smallest instances, so many random `instances`, and ever larger ones up to `largest` items. It
    lists up to `max_solutions` solutions of each, and `effort` scales the rest. A step written in Python is slower, so
    it gets lower defaults. An exception in a step is a counterexample, whose evidence has the traceback.
    """
    if not isinstance(step, Reduction | Solver):
        raise InvalidArgument(f"{step!r} is neither a reduction nor a solver")
    usual = (1000, 512, 100, 0.1) if step._interpreted and instance is None else (1000, 4096, 300, 1)
    how = {
        "seed": counted("seed", seed, 2**64 - 1),
        "instances": counted("instances", usual[0] if instances is None else instances),
        "max_solutions": counted("max_solutions", usual[1] if max_solutions is None else max_solutions),
        "largest": counted("largest", usual[2] if largest is None else largest),
        "effort": float(usual[3] if effort is None else effort),
        "epsilon": float(epsilon),
        "strict": bool(strict),
    }

    def repeat(found: Any, its_seed: int, alone: bool) -> str:
        keys = ("max_solutions", "effort", "epsilon") + (() if alone else ("instances", "largest"))
        options = ", ".join([f"seed={its_seed}", *(f"{key}={how[key]}" for key in keys)])
        if alone:
            return f"instance = {code_of(found)}\nassert not rd.verify({step!r}, instance, {options}).counterexample"
        return f"assert rd.verify({step!r}, {options}).passed"

    parts = core.verify(step._core, None if instance is None else to_core(instance), how, repeat)
    if "counterexample" in parts:
        claim, name, found, evidence, code = parts["counterexample"]
        parts["counterexample"] = Counterexample(claim, name, from_core(found), evidence, code)
    return Report(**parts)
