"""Composable, verifiable reductions between optimisation problems.

Names are those of the C++ library, an instance's fields are those of its JSON, and items count from 0.
"""

from reductio import builtin
from reductio._core import Context, Generator, as_choices, as_tour
from reductio._core import version as __version__
from reductio.answers import Answer, Progress, Proof
from reductio.builtin import *  # noqa: F403
from reductio.catalog import Catalog, Route, standard_catalog
from reductio.errors import (
    Error,
    InputError,
    InvalidArgument,
    InvalidInstance,
    InvalidSolution,
    NotApplicable,
    Overflow,
    Unsound,
)
from reductio.instances import Instance
from reductio.laws import Affine, Equisatisfiable, Gap, Monotone, Penalty, Randomized, Relaxation, Threshold
from reductio.models import Model, ToProgram, formulate
from reductio.outside import CpSat, Highs, Sampler
from reductio.problems import Shape, Space, assignments, permutations, problem, subsets
from reductio.reading import read
from reductio.solving import plan, planner, reduce, solve
from reductio.steps import (
    Guarantee,
    Outcome,
    Reduced,
    Reduction,
    Solver,
    best_of,
    by_parts,
    first_of,
    improve,
    reduction,
    same_solution,
    solver,
)
from reductio.verifying import Counterexample, Report, verify

__all__ = [
    "Affine", "Answer", "Catalog", "Context", "Counterexample", "CpSat", "Equisatisfiable", "Error", "Gap",
    "Generator", "Guarantee", "Highs", "InputError", "Instance", "InvalidArgument", "InvalidInstance",
    "InvalidSolution", "Model", "Monotone", "NotApplicable", "Outcome", "Overflow", "Penalty", "Progress",
    "Proof", "Randomized", "Reduced", "Reduction", "Relaxation", "Report", "Route", "Sampler", "Shape", "Solver", "Space",
    "Threshold", "ToProgram", "Unsound", "__version__", "as_choices", "as_tour", "assignments", "best_of",
    "by_parts", "first_of", "formulate", "improve", "permutations", "plan", "planner", "problem", "read", "reduce",
    "reduction", "same_solution", "solve", "solver", "standard_catalog", "subsets", "verify",
]  # fmt: skip
__all__ += builtin.__all__
