"""`underfoot view` and `Result.view`, without a browser."""

import json
import webbrowser
from dataclasses import replace
from pathlib import Path

import pytest

import underfoot
from underfoot.cli.main import main

FORMATS = Path(__file__).parents[1] / "formats"


@pytest.fixture
def opened(monkeypatch):
    addresses = []
    monkeypatch.setattr(webbrowser, "open", addresses.append)
    return addresses


@pytest.fixture
def stored(tmp_path):
    (file := tmp_path / "result.json").write_bytes((FORMATS / "format-1-design.json").read_bytes())
    return file


def test_a_folder_gets_its_viewer_which_is_opened(stored, opened, capsys):
    viewer = stored.with_name("viewer.html")
    assert main(["view", str(stored.parent)]) == 0
    assert opened == [viewer.resolve().as_uri()]
    assert capsys.readouterr().out == f"Viewer: {viewer}\n"
    assert main(["view", str(stored), "--no-browser"]) == 0
    assert main(["view", str(stored.rename(stored.with_name("pad.json"))), "--no-browser"]) == 0
    assert stored.with_name("pad-viewer.html").read_bytes() == viewer.read_bytes()
    assert len(opened) == 1


@pytest.mark.parametrize("name", ["result.json", "viewer.html", "empty.html", "."])
def test_nothing_but_a_viewer_is_overwritten(stored, opened, capsys, name):
    stored.with_name("viewer.html").write_text("<!DOCTYPE html>\n<p>My own notes")
    stored.with_name("empty.html").touch()
    before = {file: file.read_bytes() for file in stored.parent.iterdir()}
    assert main(["view", str(stored), "--out", str(stored.parent / name)]) == 2
    assert "Give the viewer another name" in capsys.readouterr().err
    with pytest.raises(underfoot.InputError):
        underfoot.load_result(stored).view(stored.parent / name)
    assert {file: file.read_bytes() for file in stored.parent.iterdir()} == before
    assert not opened


@pytest.mark.parametrize(("name", "words"), [("", "result.json"), ("no.json", "cannot be read"), ("a.toml", "Run it")])
def test_what_is_no_result_gets_a_message(tmp_path, opened, capsys, name, words):
    assert main(["view", str(tmp_path / name)]) == 2
    assert words in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def raft(data):
    return data["cases"]["U"]["tables"]["raft"]


DAMAGE = {
    "a short column": lambda data: raft(data)["columns"]["settlement"].pop(),
    "a lost column": lambda data: raft(data)["columns"].pop("settlement"),
    "a lost quantity": lambda data: data["quantities"].pop("settlement"),
    "an unknown kind": lambda data: data["quantities"]["settlement"].update(kind="depth"),
    "a lost mesh": lambda data: data["meshes"].clear(),
    "a node beyond the mesh": lambda data: data["meshes"][raft(data)["plot"]["mesh"]].append([0, 1, 10**6]),
    "a number among words": lambda data: data["tables"]["checks"]["columns"]["place"].__setitem__(1, 2),
    "working without its steps": lambda data: data["tables"]["working"]["columns"].pop("step"),
    "a summary that is no number": lambda data: data["cases"]["U"]["summary"].update(max_settlement=float("nan")),
    "a point with one coordinate": lambda data: data["drawings"]["plan"]["shapes"][0].update(points=[[1]]),
    "no cases": lambda data: data.pop("cases"),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_result_gets_a_message(stored, opened, capsys, damage):
    data = json.loads(stored.read_bytes())
    DAMAGE[damage](data)
    stored.write_text(json.dumps(data))
    assert main(["view", str(stored)]) == 2
    message = capsys.readouterr().err
    assert str(stored) in message
    assert "is not a whole result" in message
    assert list(stored.parent.iterdir()) == [stored]


def test_a_new_run_leaves_no_stale_viewer(tmp_path):
    result = underfoot.load_result(FORMATS / "format-1-beam.json")
    result.view()
    assert not list(tmp_path.iterdir())
    result.view(tmp_path / "viewer.html")
    replace(result, title="Second run").write(tmp_path)
    assert "<title>Second run</title>" in (tmp_path / "viewer.html").read_text("utf-8")


@pytest.mark.parametrize(("sample", "has_3d"), [("format-1-design.json", True), ("site/format-1-site.json", False)])
def test_only_a_result_with_a_3d_view_carries_its_library(tmp_path, sample, has_3d):
    underfoot.load_result(FORMATS / sample).view(file := tmp_path / "viewer.html")
    assert ("underfoot/vendor/three.js" in file.read_text("utf-8")) == has_3d
