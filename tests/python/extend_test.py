"""Problems, reductions, solvers and models that are written in Python."""

import itertools
import traceback
from dataclasses import dataclass
from fractions import Fraction

import pytest
import reductio as rd
from own import Trucks, one_scenario, trucks_to_mm2

TRUCKS = Trucks([8, 7, 6, 5, 3])


def test_the_planner_takes_a_problem_and_its_reduction():
    assert rd.solve(TRUCKS).chain == ["brute-force"]
    answer = rd.solve(Trucks(list(range(1, 60))), rd.standard_catalog().add(trucks_to_mm2))
    assert (answer.status, answer.value, answer.chain[0]) == ("optimal", 885, "trucks-to-mm2")
    assert rd.verify(trucks_to_mm2 | rd.Mm2ToMm(), instances=50).passed


def test_two_problems_are_two_and_a_subclass_is_neither():
    other = rd.problem("minimize")(type("Other", (Trucks,), {}))
    with pytest.raises(rd.InvalidArgument, match="do not fit"):
        rd.reduce(other([1]), trucks_to_mm2)
    with pytest.raises(rd.InvalidArgument, match="subclass"):
        rd.solve(type("Stricter", (Trucks,), {"feasible": lambda self, sides: False})([1]))


def test_a_counterexample_is_minimal_and_its_code_repeats_it():
    @rd.reduction(Trucks, rd.Mm2)
    def shifted(trucks):
        return one_scenario(trucks, rd.Affine(offset=len(trucks.loads) // 3))

    report = rd.verify(shifted)
    assert not report and report.counterexample.instance == Trucks([0, 0, 0])
    assert "rd.Mm2(" in str(report) and "{" not in str(report) and "<pre>" in report._repr_html_()
    with pytest.raises(AssertionError):
        exec(report.counterexample.code, {"rd": rd, "Trucks": Trucks, "shifted": shifted})


def test_maps_that_share_a_variable_are_caught():
    last = []

    @rd.reduction(Trucks, rd.Mm2)
    def shares(trucks):
        last[:] = trucks.loads
        return rd.Reduced(one_scenario(trucks, rd.Affine()).target, rd.Affine(), lambda sides: sides[: len(last)])

    assert rd.verify(shares).counterexample.claim == "independence"


def test_a_false_claim_of_a_solver_is_caught():
    boastful = rd.solver(rd.Mm2, name="boastful")(lambda shop: rd.Outcome([0] * len(shop.times), complete=True))
    assert rd.verify(boastful).counterexample.instance.times == [1, 1]
    too_high = rd.solver(rd.Mm2, name="too-high")(lambda shop: rd.Outcome([0] * len(shop.times), bound=99))
    with pytest.raises(rd.Unsound, match=r"\[0, 0, 0, 0, 0\]") as caught:
        rd.solve(TRUCKS, trucks_to_mm2 | too_high)
    assert (caught.value.step, caught.value.claim) == ("too-high", "bound")


@pytest.mark.parametrize("kind", [ZeroDivisionError, rd.InvalidInstance, rd.NotApplicable, SystemExit])
def test_an_exception_comes_through_with_its_traceback(kind):
    @rd.reduction(Trucks, rd.Mm2)
    def fails_here(trucks):
        raise kind("mine")

    with pytest.raises(kind, match="mine") as caught:
        rd.solve(TRUCKS, fails_here | rd.planner(rd.Mm2))
    assert traceback.extract_tb(caught.tb)[-1].name == "fails_here"


def test_in_verify_an_exception_is_a_fault_but_an_interrupt_is_none():
    def raising(error):
        def apply(trucks):
            if len(trucks.loads) > 1:
                raise error
            return one_scenario(trucks, rd.Affine())

        return rd.reduction(Trucks, rd.Mm2)(apply)

    fault = rd.verify(raising(KeyError("mine"))).counterexample
    assert fault.instance == Trucks([0, 0]) and "in apply" in fault.evidence
    with pytest.raises(KeyboardInterrupt):
        rd.verify(raising(KeyboardInterrupt()))


def test_a_law_is_about_the_values_that_the_target_shows():
    @rd.reduction(Trucks, rd.Mm2)
    def in_tenths(trucks):
        fields = one_scenario(trucks, None).target.fields
        target = rd.Mm2(**fields | {"times": [5 * load for load in trucks.loads]}, scale=10, constant=30)
        return rd.Reduced(target, rd.Monotone(lambda shown: 2 * (shown - 3)), rd.same_solution, rd.same_solution)

    assert rd.verify(in_tenths, instances=30).passed


def test_a_law_must_suit_its_problems():
    wrong = rd.reduction(Trucks, rd.Mm2, name="wrong")(lambda trucks: one_scenario(trucks, rd.Threshold(3)))
    with pytest.raises(rd.InvalidArgument, match="yes/no"):
        rd.reduce(TRUCKS, wrong)


def test_a_yes_or_no_problem():
    @rd.problem("decide")
    class Even(Trucks):
        def evaluate(self, sides):
            return 2 * super().evaluate(sides) == sum(self.loads)

    @rd.reduction(Even, rd.Mm2)
    def halves(even):
        return one_scenario(even, rd.Threshold(sum(even.loads) // 2))

    assert rd.verify(halves, instances=50).passed
    assert [rd.solve(Even(loads), halves | rd.planner(rd.Mm2)).status for loads in ([1, 2, 3], [1, 2, 4])] == ["yes", "no"]


@pytest.mark.parametrize("kind, best", [(float, 0.5), (object, Fraction(1, 2))])
def test_other_values_than_integers_must_be_declared(kind, best):
    class Share:
        def solutions(self):
            return itertools.permutations(range(3))

        def evaluate(self, order):
            return best + order[0]

    assert rd.solve(rd.problem("minimize", value=kind)(Share)()).value == best
    with pytest.raises(rd.InvalidArgument, match="value=float"):
        rd.solve(rd.problem("minimize")(type("Whole", (Share,), {}))())


@rd.problem("minimize")
@dataclass(frozen=True)
class Fleet(Trucks):
    def formulate(self, model):
        second = model.binaries("second", len(self.loads))
        model.minimize(model.maximum([second.dot(self.loads), sum(self.loads) - second.dot(self.loads)]))
        return second


def test_a_problem_with_a_model_is_verified_and_planned():
    assert rd.verify(rd.ToProgram(Fleet), instances=40).passed
    answer = rd.solve(Fleet([2 * load + 1 for load in range(40)]))
    assert (answer.status, answer.value, answer.chain[0]) == ("optimal", 800, "fleet-to-integer-program")


def test_a_model_is_solved_in_its_own_terms():
    model = rd.Model()
    side = rd.formulate(model, rd.MaxCut(vertices=4, edges=[(0, leaf, 2) for leaf in (1, 2, 3)])).variables
    model.exactly(2, side, "balance")
    answer = rd.solve(model.program())
    assert (answer.status, answer.value, sum(side.read(answer.solution))) == ("optimal", 4, 2)

    model = rd.Model()
    bread, cake = model.continuous("bread"), model.integer("cake", 0, 3)
    model.require(2 * bread + 3 * cake <= 10)
    model.maximize(bread + 2.5 * cake + 1)
    answer = rd.solve(model.program())
    assert (answer.value, answer.assignment) == (9, {"bread": 0.5, "cake": 3})
    with pytest.raises(TypeError, match="two constraints"):
        model.require(0 <= cake <= 1)
