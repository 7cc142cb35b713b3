"""What a reduction claims about one instance. The manual's page on composing explains each."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Literal

import reductio._core as core

from reductio.errors import InvalidArgument
from reductio.problems import class_of

Fit = Literal["exact", "no_worse", "none"]


@dataclass(frozen=True)
class Affine:
    """`source = offset + target / scale`, with a minus where one side minimises and the other maximises.

    `kappa` is a number with `abs(offset) <= kappa * optimum`, which a ratio may need.
    """

    offset: int = 0
    scale: int = 1
    kappa: float | None = None
    lifted: Fit = "exact"
    embedded: Fit = "exact"


@dataclass(frozen=True)
class Monotone:
    """`source = map(target)`, where a better target value never maps to a worse one."""

    map: Callable[[Any], Any]
    keeps_ratio: bool = False
    lifted: Fit = "exact"
    embedded: Fit = "exact"


@dataclass(frozen=True)
class Penalty:
    """As `Affine`, where constraints become penalties. `lift` may give None or an infeasible solution.

    `sufficient` claims that every optimum of the target lifts, if the source has any solution.
    """

    offset: int = 0
    scale: int = 1
    sufficient: bool = True


@dataclass(frozen=True)
class Relaxation:
    """Only a bound comes back: every solution embeds to one that, mapped as by `Affine`, is no worse."""

    offset: int = 0
    scale: int = 1


@dataclass(frozen=True)
class Threshold:
    """For a yes/no source: a target solution at least as good as `limit` lifts to a witness."""

    limit: int = 0


@dataclass(frozen=True)
class Equisatisfiable:
    """For a yes/no source: the target has a solution just if the answer is yes."""


@dataclass(frozen=True)
class Gap:
    """On a yes the target reaches `yes`, and every solution better than `no` lifts to a witness."""

    yes: int = 0
    no: int = 0


@dataclass(frozen=True)
class Randomized:
    """A guarantee of `r` on the target gives `ratio * r` on the source, in expectation."""

    ratio: float = 1


Law = Affine | Monotone | Penalty | Relaxation | Threshold | Equisatisfiable | Gap | Randomized


def _in_units(inner: Callable[[Any], Any], unit: int, source: Any) -> Callable[[Any], Any]:
    """A bound may lie between two values that the source can take, and then moves to the next."""

    def outer(value: Any) -> Any:
        image = inner(Fraction(value) / unit)
        if not isinstance(image, Fraction) or getattr(class_of(source), "_values", int) is not int :
            return image
        return math.ceil(image) if source.sense == "minimize" else math.floor(image)

    return outer


def claims_of(law: Law, source: Any, target: Any) -> Any:
    """The law in the target's own integers. It is written in the values that `target.evaluate` gives."""
    kind = next((cls.__name__ for cls in Law.__args__ if isinstance(law, cls)), None)  # type: ignore[attr-defined]
    if kind is None:
        raise InvalidArgument(f"{law!r} is no law; give one such as Affine() or Monotone(map)")
    if target.rounded or target.sign < 0 or target.exponent != 0:
        raise InvalidArgument(
            "a target must be exact and have its problem's own sense; give it whole numbers, or use Model.reduced"
        )
    unit = target.scale
    if unit != 1:
        if isinstance(law, Affine | Penalty | Relaxation):
            law = replace(law, scale=law.scale * unit)
        elif isinstance(law, Threshold):
            law = Threshold(law.limit * unit)
        elif isinstance(law, Gap):
            law = Gap(law.yes * unit, law.no * unit)
        elif isinstance(law, Monotone):
            law = replace(law, map=_in_units(law.map, unit, source))
    return core.law(source, target.problem, kind, law, target.constant)
