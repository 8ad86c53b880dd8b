"""The kinds of value that a project holds. Each knows how to read itself and what to say when it cannot."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Annotated, Any, Literal, get_args

from pydantic_core import core_schema

from underfoot.errors import refuse
from underfoot.frozen import Frozen
from underfoot.text import quoted, suggestion
from underfoot.units import KINDS, display, is_us, parse_quantity

Point = tuple[float, float]
# No physical input comes near these sizes, and inside them no product of inputs overflows.
_LARGEST = 1e20
_SMALLEST = 1e-20
_BAR_INCHES = {number: number / 8 for number in range(3, 9)} | {9: 1.128, 10: 1.27, 11: 1.41, 14: 1.693, 18: 2.257}
US_BARS = {f"#{number}": inches * 0.0254 for number, inches in _BAR_INCHES.items()}  # nominal diameters, in m


def is_list(value: Any) -> bool:
    """Whether the value is a list, a tuple or an array."""
    return isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0


class Reader:
    """Stands in an annotation, in place of pydantic's own validation."""

    def read(self, value: Any) -> Any:
        """The value as it is stored. Raises ValueError, with the mend, if it is not of this kind."""
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)


@dataclass(frozen=True)
class Measure(Reader):
    """A number, or a string with a unit.

    `shape` is "one"; "range" (one value, or [top, bottom]); "planes" (toward x, or [toward x, toward y]);
    "pair" (two values); or "place" (x along a beam, or [x, y]). `names` are words allowed in place of a number.
    """

    kind: str
    shape: Literal["one", "range", "planes", "pair", "place"] = "one"
    above: float | None = None
    least: float | None = None
    most: float | None = None
    names: tuple[str, ...] = ()

    def read(self, value: Any) -> Any:
        if self.names and isinstance(value, str) and value.strip()[:1].isalpha():
            return choose(value, self.names)
        if is_list(value) and self.shape != "one":
            if len(value) != 2:
                raise ValueError(f"has {len(value)} values. Give {'two' if self.shape == 'pair' else 'one or two'}.")
            return self.number(value[0]), self.number(value[1])
        if self.shape == "pair":
            raise ValueError(f"is {quoted(value)}. Give two values in brackets, such as [0.5, 0.5].")
        number = self.number(value)
        return {"range": (number, number), "planes": (number, 0.0)}.get(self.shape, number)

    def number(self, value: Any) -> float:
        """One number in the stored unit, checked against the bounds."""
        typed = value
        if isinstance(value, str):
            ratio = re.fullmatch(r"\s*1\s*(?:/|:|in)\s*([1-9][0-9]{0,8})\s*", value) if self.kind == "slope" else None
            value = 1 / int(ratio[1]) if ratio else parse_quantity(value, self.kind)
        elif isinstance(value, bool) or not isinstance(value, Real):
            raise ValueError(f"is {quoted(value)}. Give a number, or a number and its unit in quotes.")
        if not abs(value) <= _LARGEST:
            raise ValueError(f"is {quoted(value)}. Give a finite number of a physical size.")
        number = float(value) if abs(value) >= _SMALLEST else 0.0
        if self.above is not None and number <= self.above:
            raise ValueError(self._beyond(typed, number, "more than", self.above))
        if self.least is not None and number < self.least:
            raise ValueError(self._beyond(typed, number, "at least", self.least))
        if self.most is not None and number > self.most:
            raise ValueError(self._beyond(typed, number, "at most", self.most))
        return number

    def _beyond(self, typed: Any, number: float, relation: str, bound: float) -> str:
        """What was typed in US units is answered in them."""
        in_us = isinstance(typed, str) and is_us(typed)
        factor, unit = display(self.kind, "US") if in_us else (1.0, KINDS[self.kind].stored)
        given, allowed = (f"{value * factor:g} {unit}".rstrip() for value in (number, bound))
        return f"is {given}. It must be {relation} {allowed}."


class BarSize(Measure):
    """A diameter, or the name of a bar: "#6" as in ASTM A615, or a letter and its millimetres, as in "H20"."""

    def number(self, value: Any) -> float:
        name = value.strip() if isinstance(value, str) else ""
        if name.startswith("#"):
            if name not in US_BARS:
                raise ValueError(f"{quoted(name)} is not a bar. Give one of {', '.join(US_BARS)}, or a diameter.")
            return super().number(US_BARS[name])
        metric = re.fullmatch(r"[HTBNYØ⌀φ] ?([0-9]{1,2})", name, re.IGNORECASE)
        return super().number(int(metric[1]) / 1000 if metric else value)


@dataclass(frozen=True)
class Rows(Reader):
    """A list of short lists, with one kind of quantity a column."""

    columns: tuple[Measure, ...]
    fewest: int
    example: str

    def read(self, value: Any) -> tuple[tuple[float, ...], ...]:
        if not is_list(value) or not all(is_list(row) and len(row) == len(self.columns) for row in value):
            raise ValueError(f"is not in the form {self.example}. Write it so.")
        if len(value) < self.fewest:
            raise ValueError(f"has {len(value)} entries. Give at least {self.fewest}, as in {self.example}.")
        rows = []
        for number, row in enumerate(value, 1):
            try:
                rows.append(tuple(column.number(item) for column, item in zip(self.columns, row, strict=True)))
            except ValueError as error:
                raise ValueError(f"entry {number}: {error}") from None
        return tuple(rows)


def choose(value: Any, choices: tuple[str, ...]) -> str:
    """The choice that the value names, whatever its letter case."""
    word = spelling(value) if isinstance(value, str) else None
    for choice in choices:
        if choice.lower() == word:
            return choice
    raise ValueError(f"{quoted(value)} is not a choice here. {suggestion(str(value), choices)}")


def spelling(word: str) -> str:
    """One spelling of a word: in lower case, with hyphens for spaces and underscores."""
    return re.sub(r"[\s_]+", "-", word.strip().lower())


class Choice(Reader):
    """One of the words of the Literal that it annotates."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(lambda value: choose(value, get_args(source)))


@dataclass(frozen=True)
class Plain(Reader):
    """A value read by a function."""

    function: Callable[[Any], Any]

    def read(self, value: Any) -> Any:
        return self.function(value)


class Sealed(Reader):
    """Makes the dictionary that it annotates read-only."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_after_validator_function(Frozen, handler(source))


def _flag(value: Any) -> bool:
    if isinstance(value, bool):
        return value
    if isinstance(value, str) and value.strip().lower() in ("true", "false"):
        return value.strip().lower() == "true"
    raise ValueError(f"is {quoted(value)}. Write true or false.")


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise ValueError(f"is {quoted(value)}. Write text in quotes.")
    if len(value) > 1000:
        raise ValueError("is longer than 1,000 characters. Shorten it.")
    return value


def read_label(value: Any) -> str:
    """A name, which may be written as a whole number."""
    return str(value) if type(value) is int else _text(value)


def _count(value: Any) -> int:
    number = Measure("number", least=1, most=48).number(value)
    if number != math.floor(number):
        raise ValueError(f"is {number:g}. Give a whole number.")
    return int(number)


_COORDINATE = Measure("length", least=-1e8, most=1e8)

Flag = Annotated[bool, Plain(_flag)]
Text = Annotated[str, Plain(_text)]
Word = Annotated[str, Plain(lambda value: spelling(_text(value)))]
Count = Annotated[int, Plain(_count)]
Number = Annotated[float, Measure("number")]
Coordinate = Annotated[float, _COORDINATE]
Length = Annotated[float, Measure("length", least=1e-4, most=1e6)]
Depth = Annotated[float, Measure("length", least=0, most=1e6)]
Size = Annotated[Point, Measure("length", "range", least=1e-4, most=1e6)]
Place = Annotated[float | Point, Measure("length", "place", least=-1e8, most=1e8)]
Outline = Annotated[tuple[Point, ...], Rows((_COORDINATE, _COORDINATE), 3, "[[x, y], [x, y], [x, y]]")]
Angle = Annotated[float, Measure("angle")]
Modulus = Annotated[float, Measure("modulus", above=0)]
ModulusRange = Annotated[Point, Measure("modulus", "range", least=0)]
StrengthRange = Annotated[Point, Measure("pressure", "range", least=0)]
Poisson = Annotated[float, Measure("number", least=0, most=0.5)]
UnitWeight = Annotated[float, Measure("unit weight", least=0)]
Factors = Annotated[Mapping[str, Number], Sealed()]


def read_amount(key: str, value: Any, measure: Measure) -> float:
    """Reads one value that no table checks, such as an argument."""
    try:
        return measure.number(value)
    except ValueError as error:
        raise refuse(key, str(error)) from None
