"""Integer and mixed programs, written as their models read."""

from dataclasses import dataclass
from typing import Any

import reductio._core as core

from reductio import builtin
from reductio.errors import InvalidArgument
from reductio.instances import Instance
from reductio.problems import from_core, handle_of, to_core
from reductio.steps import Reduction, reduction


class Model(core.Model):
    """Variables, constraints and an objective. The manual's page on models lists what it offers."""

    _mixed = False

    def continuous(self, *arguments: Any, **named: Any) -> Any:
        """`continuous(name, lower, upper)` or `continuous(name, count, lower, upper)`."""
        self._mixed = True
        return super().continuous(*arguments, **named)

    def program(self) -> Any:
        """The model as an instance, whose values are those of the objective."""
        return from_core(core.program_of(self, self._mixed))

    def reduced(self, decisions: Any) -> "Modelled":
        """What a reduction to `IntegerProgram` or `MixedProgram` returns.

        A solution of the source is the list of these variables' values, or what `as_choices` or `as_tour` says.
        """
        return Modelled(self, decisions)


@dataclass(frozen=True)
class Modelled:
    model: Model
    decisions: Any

    def _parts(self, source: type, target: type) -> Any:
        if handle_of(target).name not in ("integer-program", "mixed-program"):
            raise InvalidArgument("a model reduces to IntegerProgram or MixedProgram")
        values = getattr(source, "_values", int)
        if values not in (int, float):
            raise InvalidArgument("a problem with a model has int or float values")
        return core.model_parts(self.model, self.decisions, handle_of(source), handle_of(target), values is float)


def formulate(model: Model, instance: Any) -> Any:
    """Writes the model of an instance into `model`, so that you can add rules, and returns its decisions."""
    if isinstance(instance, Instance):
        made = to_core(instance)
        if not instance._plain:
            raise InvalidArgument("only an instance with whole numbers and no constant has a model")
        return core.formulate(model, made)
    return instance.formulate(model)


def ToProgram(problem: type) -> Reduction:
    """The reduction of a problem to the program of its model. With `float` values it is a mixed program."""
    target = getattr(builtin, "MixedProgram" if getattr(problem, "_values", int) is float else "IntegerProgram")

    def apply(instance: Any) -> Modelled:
        model = Model()
        return model.reduced(formulate(model, instance))

    step = reduction(problem, target, name=f"{handle_of(problem).name}-to-{target.name}")(apply)
    step._code = f"rd.ToProgram({'rd.' if issubclass(problem, Instance) else ''}{problem.__name__})"
    return step
