"""A study: a project, and the inputs of it that vary."""

from typing import Annotated, Any, Literal

from underfoot.project.schema.file_format import FORMAT, read_format
from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Choice, Flag, Plain, Text, is_list

MOST_RUNS = 10_000_000


def _keys(value: Any) -> tuple[str, ...]:
    keys = tuple(value) if is_list(value) else (value,)
    if not keys or not all(isinstance(key, str) for key in keys):
        raise ValueError('must be a key in quotes, such as "ground.layers[1].modulus", or a list of them.')
    return keys


def _values(value: Any) -> tuple[Any, ...]:
    if not is_list(value) or not len(value):
        raise ValueError("must be a list of one or more values. Write them in brackets.")
    return tuple(tuple(item) if is_list(item) else item for item in value)


def _whole(value: Any) -> int:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value < 2**63 or value % 1:
        raise ValueError("must be a whole number, and not negative.")
    return int(value)


# A value in the unit of the key that it goes with, and so read later.
Amount = Annotated[Any, Plain(lambda value: value)]
Values = Annotated[tuple[Any, ...], Plain(_values)]


class Varied(Table):
    """One input that the study varies, either through a list of values or by a probability distribution."""

    key: Annotated[tuple[str, ...], Plain(_keys)] = required(
        'The key of the project to vary, such as "loads[1].vertical". List several keys to vary them together.'
    )
    name: Text | None = optional("The name of this input in the results. If omitted, its first key is used.")
    scale: Flag = optional(
        "Whether the values are multipliers on the project's value, instead of replacing it. They apply after any "
        "earlier input has changed that value.",
        False,
    )
    values: Values | None = optional(
        "The values to try. If several keys vary together, each entry may be a list with one value for each key."
    )
    labels: Values | None = optional("A number or a word for each value, which the results show instead of the value.")
    distribution: Annotated[Literal["normal", "lognormal", "uniform", "triangular"], Choice()] | None = optional(
        "The probability distribution from which random values are drawn. Give it instead of a list of values."
    )
    mean: Amount = optional("For `normal` and `lognormal`, the mean of the value itself (not of its logarithm).")
    deviation: Amount = optional("For `normal` and `lognormal`, the standard deviation of the value itself.")
    least: Amount = optional(
        "The lowest value of a `uniform` or `triangular` distribution. Other distributions are cut off at this value."
    )
    most: Amount = optional(
        "The highest value of a `uniform` or `triangular` distribution. Other distributions are cut off at this value."
    )
    mode: Amount = optional("For `triangular`, the most likely value.")


class Limit(Table):
    """A limit on one result. The study reports the fraction of runs that go beyond the limit."""

    output: Text = required(
        'The result to be limited: a name in the summary, such as "max_settlement", or "points.NAME.QUANTITY".'
    )
    most: Amount = optional("The highest acceptable value of the result.")
    least: Amount = optional("The lowest acceptable value of the result.")


class Study(Table):
    """A parameter study, which `underfoot sweep` runs."""

    format: Annotated[int, Plain(read_format)] = optional("Version of the file format.", FORMAT)
    title: Text | None = optional("The title at the top of the report. If omitted, the project's title is used.")
    project: Text = required("The project file whose inputs are varied.")
    method: Annotated[Literal["grid", "list", "monte-carlo", "latin-hypercube"], Choice()] = optional(
        "How the runs are chosen. `grid` tries every combination of the values, `list` takes the first value of each "
        "input, then the second and so on, and the other methods draw random samples.",
        "grid",
    )
    runs: Annotated[int, Plain(_whole)] | None = optional("The number of random samples.")
    seed: Annotated[int, Plain(_whole)] = optional(
        "The seed of the random numbers. The same seed gives the same samples.", 0
    )
    case: Text | None = optional(
        "The load case or combination whose results are used. If omitted, the worst of all cases is used, including "
        "factored combinations."
    )
    inputs: tuple[Varied, ...] = required("The inputs to vary, each under [[inputs]].")
    outputs: tuple[Text, ...] = optional(
        "The results to tabulate and chart. If omitted, the whole summary is tabulated and its main values are "
        "charted.",
        (),
    )
    limits: tuple[Limit, ...] = optional("The limits to compare the results with, each under [[limits]].", ())
