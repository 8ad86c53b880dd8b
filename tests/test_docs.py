import json
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import tomllib

import pytest
from builders import ROOT
from jsonschema import Draft202012Validator

import underfoot
from underfoot.project.starters import starter_kinds

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(DOCS.rglob("*.md"))]
BLOCK = re.compile(r'^```(python|toml|csv|sh|text title="[^"]+")\n(.*?)^```', re.DOTALL | re.MULTILINE)
NUMBER = re.compile(r"(?<![\w.])-?\d[\d,]*(?:\.\d+)?")


def name_of(page):
    return page.relative_to(ROOT).with_suffix("").as_posix().removeprefix("docs/")


def with_examples(page):
    return pytest.param(page, id=name_of(page), marks=[pytest.mark.slow] if page.parent.name == "tutorials" else [])


def says_the_same(quoted, printed):
    """The same words, and the same numbers to 1%, since the last digit may differ between machines."""
    if NUMBER.sub("#", quoted).split() != NUMBER.sub("#", printed).split():
        return False
    ours, theirs = ([float(text.replace(",", "")) for text in NUMBER.findall(line)] for line in (quoted, printed))
    return ours == pytest.approx(theirs, rel=0.01, abs=1e-6)


def printed_by(commands, cli):
    printed = ""
    # The lines that install are run by .ci/run.
    for line in (line for line in commands.splitlines() if "pip install" not in line):
        program, *words = shlex.split(line, comments=True)
        if program == "underfoot":
            run = cli(*words)
            assert run.status == 0, (line, run.err)
            printed += run.out + run.err
        else:
            printed += subprocess.run(line, shell=True, check=True, capture_output=True, text=True).stdout
    return printed


@pytest.mark.parametrize("page", [with_examples(page) for page in PAGES if BLOCK.search(page.read_text("utf-8"))])
def test_code_in_the_manual_runs(page, cli, tmp_path, monkeypatch, capsys):
    """In order, in one folder. CONTRIBUTING.md says what is done with each kind of block."""
    monkeypatch.setattr("underfoot.idealisation.surface.registry._added", {})
    monkeypatch.setattr("underfoot.idealisation.curves.registry._added", {})
    monkeypatch.setattr("webbrowser.open", lambda address: True)
    shutil.copytree(ROOT / "examples", "examples")
    printed = ""
    for language, code in BLOCK.findall(page.read_text("utf-8")):
        if language.startswith("text"):
            title = language.split('"')[1]
            source = printed if title == "Output" else (tmp_path / title).read_text("utf-8")
            for line in filter(str.strip, code.splitlines()):
                assert line.strip() == "..." or any(says_the_same(line, own) for own in source.splitlines()), line
            continue
        if language == "sh":
            printed = printed_by(code, cli)
            continue
        named = re.match(r"# (Add to )?([\w/-]+\.\w+)\n", code)
        file = tmp_path / (named[2] if named else "block")
        before = file.read_text("utf-8") + "\n" if named and named[1] else ""
        file.write_text(before + code, "utf-8")
        if language == "python":
            runpy.run_path(str(file))
            printed = capsys.readouterr().out
            assert printed
        elif not named:
            assert underfoot.analyse(underfoot.load(file)).solved


def test_the_parts_of_projects_have_known_keys_and_values():
    validator = Draft202012Validator(json.loads((DOCS / "schemas" / "project.json").read_text("utf-8")))
    pages = "".join(page.read_text("utf-8") for page in PAGES)
    parts = re.findall(r'^```toml title="Part of a project"\n(.*?)^```', pages, re.DOTALL | re.MULTILINE)
    assert parts
    for part in parts:
        assert [error for error in validator.iter_errors(tomllib.loads(part)) if error.validator != "required"] == []


def test_a_quoted_line_must_have_the_words_and_the_numbers():
    assert says_the_same("Settlement  25.1 mm", "Settlement 25.2 mm")
    assert not says_the_same("Settlement 25.1 mm", "Settlement 27.2 mm")
    assert not says_the_same("Settlement 25.1 mm", "Deflection 25.1 mm")


@pytest.mark.parametrize("name", ["pisa", "trench-bed"])
def test_the_other_examples_are_solved(name):
    assert underfoot.analyse(underfoot.load(ROOT / "examples" / f"{name}.toml")).solved


@pytest.mark.study
def test_the_study_of_the_solid_prints_every_row():
    script = ROOT / "examples" / "dias_simon_study.py"
    table = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True).stdout
    assert (len(table.splitlines()), "numerical failure" in table) == (25, False)


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)", page.read_text("utf-8")):
        assert (page.parent / target).exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text("utf-8").lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings], anchor


def test_the_generated_pages_are_current():
    for name, text in runpy.run_path(str(ROOT / "docs" / "generate.py"))["generated"]().items():
        assert (ROOT / "docs" / name).read_text("utf-8") == text, name


@pytest.mark.parametrize("kind", starter_kinds())
def test_the_json_schema_takes_each_starter_and_refuses_a_wrong_key(kind):
    name = {"sweep": "study", "centrifuge": kind}.get(kind, "project")
    validator = Draft202012Validator(json.loads((ROOT / "docs" / "schemas" / f"{name}.json").read_text("utf-8")))
    validator.validate(keys := tomllib.loads(underfoot.starter(kind)))
    assert not validator.is_valid(keys | {"titel": "x"})


def test_the_example_is_a_real_raft_with_no_warnings():
    result = underfoot.analyse(underfoot.load(ROOT / "examples" / "office-raft.toml"))
    assert (result.solved, result.warnings) == (True, ())
    assert len(result.envelope.tables["columns"]) > 20


def test_the_public_interface_is_what_the_manual_lists():
    manual = (DOCS / "reference" / "results.md").read_text("utf-8")
    for name in set(underfoot.__all__) - {"__version__"}:
        assert getattr(underfoot, name).__doc__
        assert f"`{name}" in manual
