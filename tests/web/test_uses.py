"""Holds the table of which keys a project can use to what the analyses do use."""

import json
import tomllib

import pytest
from builders import ROOT

import underfoot
from underfoot.analyses.common import assembly
from underfoot.analyses.family.registry import models_by_foundation
from underfoot.project.json_schema import schema_of
from underfoot.project.plain import plain
from underfoot.project.starters import OTHER_COMMANDS, starter_kinds
from underfoot.project.unused import note_unused
from underfoot.web.uses import USES

STARTERS = [
    ROOT / "src/underfoot/project/starters" / f"{kind}.toml" for kind in starter_kinds() if kind not in OTHER_COMMANDS
]
FILES = {path: tomllib.loads(path.read_text("utf-8")) for path in [*STARTERS, *sorted(ROOT.glob("examples/*.toml"))]}
LONG = ("basement-on-clay", "pad-schedule", "tank-on-soft-clay", "dias-simon-solid")
PROJECTS = [
    pytest.param(path, None, id=path.stem, marks=pytest.mark.study if path.stem in LONG else pytest.mark.slow)
    for path, keys in FILES.items()
    if "analysis" in keys
]
ON_OTHER_MODELS = [
    pytest.param(path, model, id=f"{path.stem}-{model}", marks=pytest.mark.study)
    for path in STARTERS
    if path.stem in ("beam", "pile", "pile-group")
    for model in models_by_foundation()[path.stem]
    if model not in ("solid", "continuum", "oedometer", FILES[path]["analysis"]["model"])
]
# A beam or a raft marks every key of a load as used, even these, which its checks refuse.
OF_PILES = {"loads.depth", "loads.settlement", "loads.deflection"}
OF_MOVING_GROUND = {"loads.soil_settlement", "loads.soil_movement"}
REFUSED = {"beam": OF_PILES | OF_MOVING_GROUND, "raft": OF_PILES | {"loads.wheels", "loads.step"}}
UNUSED = """async ([value, keys]) => {
    const { project } = await import("/page/work.js");
    const { useOf } = await import("/page/forms/fields.js");
    project.value = value;
    return keys.filter((key) => useOf(project, key.split(".")) === "unused");
}"""


def families_of(table, definitions, within=""):
    """The dotted name of every key in a table of the schema."""
    for name, key in table.get("properties", {}).items():
        yield within + name
        yield from families_of(key, definitions, f"{within}{name}.")
    for inner in (*table.get("anyOf", ()), *table.get("oneOf", ()), *filter(None, [table.get("items")])):
        yield from families_of(inner, definitions, within)
    if "$ref" in table:
        yield from families_of(definitions[table["$ref"].rpartition("/")[2]], definitions, within)


def test_every_key_of_the_table_is_a_key():
    schema = schema_of(underfoot.Project)
    assert set(USES) <= set(families_of(schema, schema["$defs"]))


@pytest.fixture(scope="module")
def scripts(browser, server):
    with browser.new_context() as context:
        tab = context.new_page()
        tab.goto(f"http://{server.hosts[0]}")
        yield tab


@pytest.mark.parametrize(("path", "model"), PROJECTS + ON_OTHER_MODELS)
def test_no_key_that_a_run_uses_is_called_unused(path, model, scripts, monkeypatch):
    used = set()
    monkeypatch.setattr(assembly, "note_unused", lambda notes: (used.update(notes.used), note_unused(notes)))
    project = underfoot.load(path)
    if model:
        settings = {"subgrade_modulus": "calibrated"} if model == "winkler" else {}
        project = project.replace(analysis=project.analysis.replace(model=model, **settings), design=None)
    underfoot.analyse(project)
    assert used
    refused = REFUSED.get(project.foundation.type, set())
    if project.foundation.type == "raft" and not (project.foundation.pile or project.foundation.piles):
        refused = refused | OF_MOVING_GROUND
    assert scripts.evaluate(UNUSED, [json.loads(json.dumps(plain(project))), sorted(used - refused)]) == []
