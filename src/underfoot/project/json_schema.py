"""The JSON Schema of a file, for editors and for the web page's forms.

`x-unit` is the unit of a bare number, and `x-columns` has the name and the unit of each column of a list of rows.
`x-kind` is the kind of quantity, `x-shape` says what a pair of values means, and `x-lists` marks several lists of rows.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from underfoot.project.schema.annotations import kinds_in, measure_in
from underfoot.project.schema.faults import tables_in, tag_of
from underfoot.project.schema.ground import Ground
from underfoot.project.schema.values import Measure, Rows, Sealed
from underfoot.units import KINDS

Schema = dict[str, Any]
_PLAIN_TYPES = {bool: "boolean", int: "integer"}


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


def words_in(annotation: Any) -> list[str]:
    """The words that a key may hold."""
    words: list[str] = []
    for part in _parts(annotation):
        if get_origin(part) is Literal:
            words += get_args(part)
        elif isinstance(part, Measure):
            words += part.names
    return words


def unit_of(annotation: Any) -> str:
    """The unit of a bare number or, for rows, those of the columns."""
    return ", ".join(dict.fromkeys(KINDS[kind].stored for kind in kinds_in(annotation))).strip(", ")


def _value(annotation: Any, definitions: dict[str, Schema]) -> Schema:
    parts = list(_parts(annotation))
    tables = list(tables_in(annotation))
    words = words_in(annotation)
    listed = Ellipsis in parts
    if tables:
        choices = [_reference(table, definitions) for table in tables]
        one = choices[0] if len(choices) == 1 else {"oneOf": choices}
        if tables == [Ground]:
            # It may be the name of a ground file, or have a key that names one.
            return {"anyOf": [one, {"type": "string"}, {"required": ["file"]}]}
        # A list of tables may be the name of a spreadsheet, or have entries that name one.
        return {"type": ["array", "string"], "items": {"anyOf": [one, {"required": ["file"]}]}} if listed else one
    if any(isinstance(part, Sealed) for part in parts):
        inner = next(get_args(part)[1] for part in parts if get_origin(part) is Mapping)
        return {"type": "object", "additionalProperties": _value(inner, definitions)}
    if kinds_in(annotation):
        return _quantity(annotation, listed) | ({"examples": words} if words else {})
    if words:
        return {"type": "array", "items": {"enum": words}} if listed else {"enum": words}
    if listed:
        return {"type": ["array", "string"]}
    for plain, name in _PLAIN_TYPES.items():
        if plain in parts:
            return {"type": name}
    return {"type": ["string", "integer"]} if str in parts else {}


def _quantity(annotation: Any, listed: bool) -> Schema:
    types = ["array", "string"] if listed else ["number", "string"]
    measure = measure_in(annotation)
    schema: Schema = {"type": types, "x-unit": unit_of(annotation), "x-kind": kinds_in(annotation)[0]}
    if not listed and measure and measure.shape != "one":
        types.append("array")
        schema["x-shape"] = measure.shape
    rows = next((part for part in _parts(annotation) if isinstance(part, Rows)), None)
    if rows:
        schema["x-columns"] = _columns(rows)
    if rows and any(get_origin(part) is tuple and kinds_in(part) for part in _parts(annotation)):
        schema["x-lists"] = True
    return schema


def _columns(rows: Rows) -> list[Schema]:
    """The first row of the example names the columns or, by a value in quotes, shows a settlement."""
    names = re.sub(r'".*"', "settlement", rows.example).lstrip("[").partition("]")[0].split(", ")
    return [
        {"name": name, "unit": KINDS[column.kind].stored, "kind": column.kind}
        for name, column in zip(names, rows.columns, strict=True)
    ]


def _reference(table: type[BaseModel], definitions: dict[str, Schema]) -> Schema:
    if table.__name__ not in definitions:
        definitions[table.__name__] = _table(table, definitions)
    return {"$ref": f"#/$defs/{table.__name__}"}


def _table(table: type[BaseModel], definitions: dict[str, Schema]) -> Schema:
    properties = {
        name: {"description": field.description, **_value(field.rebuild_annotation(), definitions)}
        | ({"default": field.default} if isinstance(field.default, str | int | float) else {})
        for name, field in table.model_fields.items()
    }
    required = [
        name for name, field in table.model_fields.items() if field.is_required() or name == tag_of(table)[0] == "type"
    ]
    summary = (table.__doc__ or "").splitlines()[0]
    return {
        "type": "object",
        "description": summary,
        "properties": properties,
        "required": required,
        "additionalProperties": False,
    }


def schema_of(table: type[BaseModel]) -> Schema:
    """The whole schema of a file whose top is the table."""
    definitions: dict[str, Schema] = {}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **_table(table, definitions),
        "$defs": definitions,
    }
