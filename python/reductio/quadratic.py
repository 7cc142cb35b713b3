"""The models of dimod, in and out."""

from typing import Any

from reductio.errors import InvalidArgument
from reductio.instances import Instance, Labels
from reductio.matrices import decimal
from reductio.reading import read_text


def _vartype(instance: type[Instance]) -> str:
    if not instance._description.field("couplings"):
        raise InvalidArgument(f"{instance.__name__} is no quadratic model")
    return "SPIN" if instance._description.field("fields") else "BINARY"


def _program(cls: type[Instance], model: Any) -> Instance:
    import dimod

    if "lp" not in cls._description.formats:
        raise InvalidArgument("a constrained model becomes an IntegerProgram or a MixedProgram")
    labels = {f"v{index}": label for index, label in enumerate(model.variables)}
    plain = model.relabel_variables({label: name for name, label in labels.items()}, inplace=False)
    plain.relabel_constraints({label: f"row{index}_" for index, label in enumerate(model.constraints)})
    return read_text(cls, dimod.lp.dumps(plain), {"format": "lp"}, lambda made: Labels([labels[n] for n in made._core.items]))


def from_dimod(cls: type[Instance], model: Any) -> Instance:
    if hasattr(model, "constraints"):
        return _program(cls, model)
    vartype = _vartype(cls)
    if model.vartype.name != vartype:
        other = "Qubo" if vartype == "SPIN" else "Ising"
        raise InvalidArgument(f"the variables are {model.vartype.name}; use {other}.from_dimod, or change their vartype")
    labels = list(model.variables)
    place = {label: index for index, label in enumerate(labels)}
    # The offset goes in as one more variable, and so gets the scale of the others.
    biases = [*(model.linear[label] for label in labels), model.offset]
    lines = [f"# vartype={vartype}", *(f"{i} {i} {decimal(bias)}" for i, bias in enumerate(biases))]
    lines += [f"{place[u]} {place[v]} {decimal(bias)}" for u, v, bias in model.iter_quadratic()]
    fields = read_text(cls, "\n".join(lines), {"format": "coo"}, lambda _: Labels()).fields
    fields.pop("item_names", None)
    constant = fields["fields" if vartype == "SPIN" else "linear"].pop()
    return cls._around(cls(constant=constant, **fields)._core, lambda: Labels(labels))


def to_dimod(instance: Instance) -> Any:
    import dimod

    vartype, labels, amount = _vartype(type(instance)), instance.labels, instance._amount
    model = dimod.BinaryQuadraticModel(vartype)
    model.add_linear_from(zip(labels, map(amount, instance.fields["fields" if vartype == "SPIN" else "linear"]), strict=True))
    model.add_quadratic_from((labels[u], labels[v], amount(weight)) for u, v, weight in instance.couplings)
    model.offset = amount(instance._core.sign * instance._core.constant)
    return model
