"""A problem of your own, a verified reduction to QUBO, and a sampler at its end."""

from dataclasses import dataclass
from typing import Self

import reductio as rd
from dwave.samplers import SimulatedAnnealingSampler


@rd.problem(sense="maximize")
@dataclass(frozen=True)
class Party:
    """Invite the guests who bring the most joy, but no two who quarrel."""

    joys: list[int]
    quarrels: list[tuple[int, int]]

    def evaluate(self, invited: list[int]) -> int:
        return sum(joy for joy, comes in zip(self.joys, invited, strict=True) if comes)

    def feasible(self, invited: list[int]) -> bool:
        return not any(invited[a] and invited[b] for a, b in self.quarrels)

    def solutions(self) -> rd.Space:
        return rd.subsets(len(self.joys))

    @classmethod
    def generate(cls, generator: rd.Generator) -> Self:
        joys = generator.numbers(generator.scaled(7), 0, 1000)
        return cls(joys, [(a, b) for a, b, _ in generator.graph(len(joys), 8)])


def as_qubo(party: Party, margin: int) -> rd.Reduced:
    fines = [(a, b, min(party.joys[a], party.joys[b]) + margin) for a, b in party.quarrels]
    target = rd.Qubo(linear=[-joy for joy in party.joys], couplings=fines)
    return rd.Reduced(target, rd.Penalty(), lift=rd.same_solution, embed=rd.same_solution)


@rd.reduction(Party, rd.Qubo)
def party_to_qubo(party: Party) -> rd.Reduced:
    return as_qubo(party, margin=1)


@rd.reduction(Party, rd.Qubo)
def fines_too_low(party: Party) -> rd.Reduced:
    return as_qubo(party, margin=0)


assert rd.verify(party_to_qubo).passed
report = rd.verify(fines_too_low)
print(report)
assert report.counterexample and report.counterexample.instance == Party([0, 0], [(0, 1)])

party = Party([5, 4, 4, 3, 6], [(0, 1), (0, 2), (3, 4)])
sampled = rd.solve(party, party_to_qubo | rd.Sampler(SimulatedAnnealingSampler(), num_reads=20))
assert (sampled.status, sampled.value) == ("feasible", 14)

proven = rd.solve(party, party_to_qubo | rd.planner(rd.Qubo), start=sampled)
assert (proven.status, proven.bound) == ("optimal", 14)
