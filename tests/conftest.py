import os
from pathlib import Path
from typing import NamedTuple

import pytest

from underfoot.cli.main import main


def pytest_configure(config):
    # Workers that each take every core are slower than one.
    if getattr(config.option, "numprocesses", None):
        os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")


# Long entries of tests whose other entries are quick.
SLOW_ENTRIES = (
    *(
        f"test_no_damage_to_a_file_escapes_as_a_traceback[{kind}]"
        for kind in ("raft", "basement", "tank", "piled-raft")
    ),
    *(f"test_every_starter_runs_on_a_site[{kind}]" for kind in ("pads", "piled-raft")),
    *(f"test_every_starter_runs_to_an_offline_report_without_warnings[{kind}]" for kind in ("sweep", "piled-raft")),
    *(f"test_code_in_the_manual_runs[{page}]" for page in ("how-to/studies", "how-to/observed-settlement")),
    "test_the_example_studies_run[uncertain-clay]",
)
# Nearly every test in these folders meshes and solves a solid, or runs a study.
SLOW_FOLDERS = ("pile_solid", "shallow_solid", "solid_inclusions", "fewer_piles", "studies")
# Each test of the page loads it afresh, which takes seconds. By default only those in these files run.
QUICK_PAGE_TESTS = ("test_shell", "test_plan_editor", "test_sheets_pasting")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        loads_page = {"page", "browser"} <= set(item.fixturenames) and item.path.stem not in QUICK_PAGE_TESTS
        if loads_page or item.name in SLOW_ENTRIES or item.path.parent.name in SLOW_FOLDERS:
            item.add_marker(pytest.mark.slow)


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        return Run(main([str(word) for word in words]), *capsys.readouterr())

    return run


@pytest.fixture
def site_files():
    folder = Path(__file__).parents[2] / "shared" / "site-files"
    if not folder.is_dir():
        pytest.skip("the real site files belong to others and are not part of the project")
    return folder
