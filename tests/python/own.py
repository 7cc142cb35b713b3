"""Problems and steps that the tests share."""

import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import reductio as rd


@rd.problem(sense="minimize")
@dataclass(frozen=True)
class Trucks:
    loads: list[int]

    def evaluate(self, sides: list[int]) -> int:
        second = sum(load * side for load, side in zip(self.loads, sides, strict=True))
        return max(second, sum(self.loads) - second)

    def solutions(self) -> rd.Space:
        return rd.subsets(len(self.loads))

    @classmethod
    def generate(cls, generator: rd.Generator) -> Self:
        return cls(generator.numbers(generator.scaled(6), 0, 99))


def one_scenario(trucks: Trucks, law: Any) -> rd.Reduced:
    target = rd.Mm2(times=trucks.loads, scenarios=[range(len(trucks.loads))])
    return rd.Reduced(target, law, rd.same_solution, rd.same_solution)


@rd.reduction(Trucks, rd.Mm2)
def trucks_to_mm2(trucks: Trucks) -> rd.Reduced:
    return one_scenario(trucks, rd.Affine())


def run(program: str) -> str:
    """What a program prints in an interpreter of its own, which must end well."""
    done = subprocess.run(
        [sys.executable, "-B", "-c", program], cwd=Path(__file__).parent, capture_output=True, text=True, timeout=300
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()
