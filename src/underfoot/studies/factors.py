"""One input of a study: where it is in the project, and the values that it takes."""

import math
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from underfoot.arrays import Floats
from underfoot.errors import refuse
from underfoot.project.project import Project
from underfoot.project.schema.annotations import measure_in
from underfoot.project.schema.faults import Location
from underfoot.project.schema.study import Varied
from underfoot.project.schema.table import Table
from underfoot.project.schema.values import Measure, read_amount
from underfoot.studies.statistics import lognormal, normal, triangular
from underfoot.text import listed, quoted, suggestion
from underfoot.units import System, shown_kind

_PILE_LAWS = ("p_y", "t_z", "q_z")
_NEEDED = {
    "normal": ("mean", "deviation"),
    "lognormal": ("mean", "deviation"),
    "uniform": ("least", "most"),
    "triangular": ("least", "mode", "most"),
}


def _keys_of(holder: Any) -> list[str]:
    if isinstance(holder, Table):
        return list(type(holder).model_fields)
    return list(holder) if isinstance(holder, Mapping) else []


def _label(value: Any) -> Any:
    """A pair that says no more than its first value is shown as that."""
    if isinstance(value, tuple) and (len(set(value)) == 1 or not any(value[1:])):
        return value[0]
    return value


def _has_unit(value: str) -> bool:
    """Whether it is a number with a unit that a factor cannot have."""
    try:
        Measure("number").number(value)
    except ValueError as error:
        return "takes no unit" in str(error)
    return False


def _in_words(location: Location) -> str:
    """A key as a phrase, as in "layer 2, t-z limit"."""
    phrase = ""
    for part in location[1:] if location[1:] and isinstance(location[1], str) else location:
        if isinstance(part, int):
            phrase = f"{phrase.removesuffix('s')} {part + 1},"
        else:
            phrase += " " + part.replace("_", "-" if part in _PILE_LAWS else " ")
    table = f"{location[0]}," if location[0] in ("foundation", "structure") else ""
    return (table + phrase).strip(" ,")


def _kind_shown(location: Location, kind: str, system: System) -> str:
    """As in the report's tables of input, where the ground's modulus is in ksf."""
    is_of_layer = location[:2] == ("ground", "layers") and len(location) == 4
    if system == "US" and kind == "modulus" and is_of_layer:
        return "pressure"
    return shown_kind(str(location[-1]), kind, system)


def _located(project: Project, key: str, where: str) -> tuple[Location, Any, Measure | None]:
    """Where a key is in the project, its value there, and what it measures."""
    location = tuple(
        int(number) - 1 if number else word for number, word in re.findall(r"\[([0-9]{1,9})\]|([^.\[]+)", key)
    )
    holder: Any = project
    measure = None
    for part in location:
        known = _keys_of(holder)
        if isinstance(holder, tuple) and part in range(len(holder)):
            holder = holder[int(part)]
        elif part not in known:
            mend = (
                suggestion(str(part), known)
                if known
                else "Entries of a list count from 1, and a table must be in the project already."
            )
            raise refuse(where, f"the project has no {quoted(key)}. {mend}")
        elif isinstance(holder, Table):
            measure = measure_in(type(holder).model_fields[str(part)].rebuild_annotation())
            holder = getattr(holder, str(part))
        else:
            holder = holder[part]
    if not location or isinstance(holder, Table | Mapping):
        raise refuse(where, f"{quoted(key)} is a table. Name one key in it.")
    return location, holder, measure


class Factor:
    """One varied input. A draw is the place of one of its values, or a value from its distribution."""

    def __init__(self, varied: Varied, project: Project, where: str) -> None:
        self.varied = varied
        self.name = varied.name or varied.key[0]
        self.locations, self.given, measures = zip(
            *(_located(project, key, f"{where}.key") for key in varied.key), strict=True
        )
        self.kind = measures[0].kind if measures[0] and not (varied.scale or varied.labels) else "number"
        if varied.scale and not all(
            measure and value is not None and not isinstance(value, str)
            for measure, value in zip(measures, self.given, strict=True)
        ):
            raise refuse(f"{where}.scale", "needs a number in the project to multiply. Give it one, or remove scale.")
        amounts = [*(varied.values or ()), varied.mean, varied.deviation, varied.least, varied.most, varied.mode]
        texts = (amount for amount in amounts if isinstance(amount, str))
        if varied.scale and (with_unit := next(filter(_has_unit, texts), None)):
            mend = "Switch scale off to give the values themselves, or give factors such as 0.8."
            raise refuse(f"{where}.scale", f"makes each value a factor, and {quoted(with_unit)} has a unit. {mend}")
        needed = _NEEDED[varied.distribution] if varied.distribution else ("values",)
        optional = ("least", "most") if varied.distribution else ("labels",)
        allowed = {*needed, *optional, "key", "name", "scale", "distribution"}
        if not set(needed) <= set(varied._given()) <= allowed:
            raise refuse(where, f"needs {listed(needed)}, and no keys of another distribution. Mend it.")
        if varied.distribution:
            self._numbers = {
                key: read_amount(f"{where}.{key}", getattr(varied, key), Measure(self.kind))
                for key in ("mean", "deviation", "least", "most", "mode")
                if key in varied._given()
            }
            self._check(where, measures)
        else:
            self.values = [self._read(value, measures, f"{where}.values") for value in varied.values or ()]
            labels = varied.labels or [by_key[0] for by_key in self.values]
            if len(labels) != len(self.values):
                raise refuse(f"{where}.labels", "must be as many as the values. Mend the list.")
            labels = [_label(label) for label in labels]
            numeric = all(type(label) in (int, float) for label in labels)
            self.labels: list[Any] = [float(label) if numeric else str(label) for label in labels]
            self.kind = self.kind if numeric else "text"
        self.kind = _kind_shown(self.locations[0], self.kind, project.report.units)

    @property
    def label(self) -> str:
        """What the report calls it: its own name, or else its first key in words."""
        words = _in_words(self.locations[0])
        if self.varied.scale and not self.varied.labels:
            words = f"factor on {words}"
        return self.varied.name or words[:1].upper() + words[1:]

    def _read(self, value: Any, measures: tuple[Measure | None, ...], where: str) -> list[Any]:
        """One of the values, as it applies to each key."""
        by_key = value if len(measures) > 1 and isinstance(value, tuple) else [value] * len(measures)
        if len(by_key) != len(measures):
            raise refuse(where, f"has a list of {len(by_key)} for {len(measures)} keys. Give one value for each.")
        try:
            return list(map(self._read_for_key, by_key, measures))
        except ValueError as error:
            raise refuse(where, str(error)) from None

    def _read_for_key(self, value: Any, measure: Measure | None) -> Any:
        if self.varied.scale:
            return Measure("number").number(value)
        # Without the key's bounds, which each run checks for itself.
        return Measure(measure.kind, measure.shape, names=measure.names).read(value) if measure else value

    def _check(self, where: str, measures: tuple[Measure | None, ...]) -> None:
        numbers = self._numbers
        least = numbers.get("least", -math.inf)
        most = numbers.get("most", math.inf)
        centre = numbers.get("mode", numbers.get("mean", least))
        if not all(measures):
            raise refuse(f"{where}.distribution", "needs a key that holds a number. Give values instead.")
        if numbers.get("deviation", 1) <= 0 or (self.varied.distribution == "lognormal" and numbers["mean"] <= 0):
            raise refuse(where, "must have a deviation above zero and, if lognormal, a mean above zero. Correct them.")
        if least >= most or not least <= centre <= most:
            raise refuse(where, "must have least below most, with any mean or mode between them. Correct them.")

    def drawn(self, shares: Floats) -> Floats:
        """The draws at cumulative probabilities from 0 to 1."""
        if self.varied.values:
            return np.floor(shares * len(self.values))
        numbers = self._numbers
        shape = self.varied.distribution
        least = numbers.get("least", -np.inf)
        most = numbers.get("most", np.inf)
        if shape == "uniform":
            return least + shares * (most - least)
        if shape == "triangular":
            return triangular(shares, least, numbers["mode"], most)
        distribution = lognormal if shape == "lognormal" else normal
        return distribution(shares, numbers["mean"], numbers["deviation"], np.array([least, most]))

    def shown(self, draw: float) -> Any:
        """A draw as the table of runs shows it."""
        return self.labels[int(draw)] if self.varied.values else draw
