"""Where the layers' boundaries were found."""

from underfoot.project.schema.table import Table, required
from underfoot.project.schema.values import Coordinate, Depth, Text


class Borehole(Table):
    """The depths of the layers at one place. They replace each layer's `bottom`, and are interpolated in plan."""

    name: Text = required("The name of the borehole in the report.")
    x: Coordinate = required("The x coordinate of the borehole, on the same axes as the foundation.")
    y: Coordinate = required("The y coordinate of the borehole.")
    bottoms: tuple[Depth, ...] = required(
        "The depth of the bottom of each layer, measured from the same ground level in every borehole. If a layer is "
        "absent, repeat the previous depth."
    )
