"""Writes a mesh of bricks and its fields as a VTK unstructured grid, which ParaView opens, and reads it back."""

import base64
import re
import zlib
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from underfoot.arrays import Floats, Indices

_TYPES = {"Float64": "<f8", "Float32": "<f4", "Int32": "<i4", "UInt8": "u1"}
_HEXAHEDRON = 12
_HEADER_LETTERS = 24  # the four sizes before each array, in base64
_BLOCK = re.compile(r"<(Points|Cells|PointData|CellData)>")
_ARRAY = re.compile(r'<DataArray Name="([^"]+)" type="(\w+)"(?: NumberOfComponents="(\d+)")? format="binary">([^<]*)')


class Bricks(NamedTuple):
    """The arguments of `as_vtu`."""

    places: Floats
    bricks: Indices
    at_nodes: dict[str, Floats]
    in_bricks: dict[str, Floats]


def _array(name: str, values: Floats, kind: str) -> str:
    raw = values.astype(_TYPES[kind]).tobytes()
    packed = zlib.compress(raw)
    header = np.array([1, len(raw), len(raw), len(packed)], dtype="<u4").tobytes()
    text = (base64.b64encode(header) + base64.b64encode(packed)).decode()
    components = f' NumberOfComponents="{values.shape[1]}"' if values.ndim > 1 else ""
    return f'<DataArray Name="{name}" type="{kind}"{components} format="binary">{text}</DataArray>\n'


def as_vtu(places: Floats, bricks: Indices, at_nodes: Mapping[str, Floats], in_bricks: Mapping[str, Floats]) -> str:
    """The text of a .vtu file. `bricks` has the eight nodes of each, and the fields have a row a node or a brick."""
    count = len(bricks)
    blocks = {
        "Points": _array("Points", places, "Float64"),
        "Cells": _array("connectivity", bricks.ravel(), "Int32")
        + _array("offsets", 8 * np.arange(1, count + 1), "Int32")
        + _array("types", np.full(count, _HEXAHEDRON), "UInt8"),
        "PointData": "".join(_array(name, values, "Float32") for name, values in at_nodes.items()),
        "CellData": "".join(_array(name, values, "Float32") for name, values in in_bricks.items()),
    }
    return (
        '<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian" '
        'compressor="vtkZLibDataCompressor">\n'
        f'<UnstructuredGrid><Piece NumberOfPoints="{len(places)}" NumberOfCells="{count}">\n'
        + "".join(f"<{tag}>\n{content}</{tag}>\n" for tag, content in blocks.items())
        + "</Piece></UnstructuredGrid></VTKFile>\n"
    )


def _values(kind: str, components: str, text: str) -> np.ndarray:
    values = np.frombuffer(zlib.decompress(base64.b64decode(text[_HEADER_LETTERS:])), _TYPES[kind])
    return values.reshape(-1, int(components)) if components else values


def from_vtu(text: str) -> Bricks:
    """Reads what `as_vtu` wrote. Raises ValueError for any other text."""
    _, *pieces = _BLOCK.split(text)
    try:
        blocks = {
            tag: {name: _values(*array) for name, *array in _ARRAY.findall(content)}
            for tag, content in zip(pieces[::2], pieces[1::2], strict=True)
        }
        bricks = blocks["Cells"]["connectivity"].reshape(-1, 8)
        return Bricks(blocks["Points"]["Points"], bricks, blocks["PointData"], blocks["CellData"])
    except (KeyError, zlib.error) as error:
        raise ValueError("it is not a file of bricks that Underfoot wrote") from error
