"""The layers of a CAD drawing that hold a raft's plan, or a layout of piles."""

from typing import Annotated, Any, Literal

from underfoot.project.schema.table import Table, optional, required
from underfoot.project.schema.values import Choice, Measure, Plain, Point, Text, is_list, read_label


def _layers(value: Any) -> tuple[str, ...]:
    return tuple(map(read_label, value if is_list(value) else [value]))


Layers = Annotated[tuple[str, ...], Plain(_layers)]


class Drawing(Table):
    """A DXF drawing of the plan. Its shapes are copied into `foundation` and `loads` when the project is read."""

    file: Text = required("The path of the DXF file, relative to the project file.")
    outline: Layers = optional("The drawing layer, or a list of layers, that holds the edge of the raft.", ())
    openings: Layers = optional("The drawing layers that hold openings through the raft.", ())
    columns: Layers = optional("The drawing layers that hold the outlines of the columns.", ())
    walls: Layers = optional("The drawing layers that hold walls, drawn as rectangles or centre lines.", ())
    piles: Layers = optional(
        "The drawing layers that hold the piles and their names. Piles may be circles, squares, points or blocks.", ()
    )
    labels: Layers = optional(
        "The drawing layers that hold the names of columns and walls. If omitted, the text on the layers of the "
        "columns and walls is used.",
        (),
    )
    unit: Annotated[Literal["mm", "cm", "m", "in", "ft"], Choice()] | None = optional(
        "The unit of length of the drawing. If omitted, the unit stated in the DXF file is used."
    )
    origin: Annotated[Point, Measure("length", "pair")] = optional(
        "The point in the drawing that becomes (0, 0) in the project. If omitted, the drawing's coordinates are kept.",
        (0.0, 0.0),
    )
