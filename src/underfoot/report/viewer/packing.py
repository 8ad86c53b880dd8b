"""JSON with arrays beside it, which a browser reads without parsing a number. browser/viewer/result.js unpacks it."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np

_ALIGNMENT = 8  # bytes, as a view of doubles needs


def _padded(content: bytes, filler: bytes) -> bytes:
    return content + filler * (-len(content) % _ALIGNMENT)


def packed(description: Mapping[str, Any]) -> bytes:
    """The length of the JSON in eight bytes, the JSON, then its arrays: float32, float64 or uint32, and flat."""
    offsets = dict[bytes, int]()  # equal arrays, such as the coordinates of each case, are kept once
    size = 0

    def reference(value: Any) -> Any:
        nonlocal size
        if not isinstance(value, np.ndarray):
            return dict(value) if isinstance(value, Mapping) else vars(value)
        content = _padded(value.astype(value.dtype.newbyteorder("<")).tobytes(), b"\0")
        if content not in offsets:
            offsets[content] = size
            size += len(content)
        return {"$array": [value.dtype.name, offsets[content], value.size]}

    text = _padded(json.dumps(description, default=reference, allow_nan=False, separators=(",", ":")).encode(), b" ")
    return b"".join([len(text).to_bytes(_ALIGNMENT, "little"), text, *offsets])
