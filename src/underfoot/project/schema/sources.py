"""Where a value of the ground came from."""

from typing import Annotated, Any, Literal

from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Choice, Measure, Plain, Point, Text

Standing = Literal["measured", "correlated", "assumed"]
# A proposal ends the basis of its water depth with this and the name of its file, which comments would not keep.
SITE_FILE = "; site file "


def _recorded(value: Any) -> Point | str:
    return value if isinstance(value, str) else Measure("number", "range").read(value)


class Source(Table):
    """A record of where one value came from. The report lists it, and warns of important values that are assumed."""

    key: Text = required("The key whose value this record describes, such as `modulus`.")
    value: Annotated[Point | str, Plain(_recorded)] | None = optional(
        "The value when this record was made, as numbers without units or as the name of a law. If the value has "
        "since been changed, the report lists it as given by you."
    )
    standing: Annotated[Standing, Choice()] = required(
        "Whether the value was measured, derived from a correlation, or assumed."
    )
    basis: Text = optional("The tests, correlation or reasoning on which the value is based.", "")

    def describes(self, holder: Table) -> bool:
        """Whether the key still has the value that this source was written for."""
        present = getattr(holder, self.key)
        if isinstance(present, Table):
            return self.value in (None, getattr(present, "law", None))
        if present is None or self.value is None or isinstance(self.value, str):
            return present is not None and self.value in (None, present)
        pair = present if isinstance(present, tuple) else (present, present)
        return all(abs(now - then) <= 1e-9 * abs(then) for now, then in zip(pair, self.value, strict=False))
