import csv
import json
import subprocess
import sys
import time
import tomllib
from contextlib import ExitStack

import numpy as np
import pytest
from builders import ROOT, said
from scipy import stats
from study_builders import MODULUS, PRESSURE, PROJECT, RANDOM

import underfoot
from underfoot.project.writing import as_toml
from underfoot.report.wording import heading
from underfoot.studies.cases import service_case
from underfoot.studies.statistics import influence


@pytest.fixture
def study(tmp_path):
    def run(keys, folder="out", project=PROJECT, **options):
        (tmp_path / "job.toml").write_text(as_toml(project))
        (tmp_path / "study.toml").write_text(as_toml({"project": "job.toml", **keys}))
        result = underfoot.sweep(tmp_path / "study.toml", tmp_path / folder, **options)
        with (tmp_path / folder / "runs.csv").open(encoding="utf-8-sig") as file:
            return result, list(csv.reader(file))[1:]

    return run


def journalled(folder):
    entries = map(json.loads, (folder / "journal.jsonl").read_text().splitlines()[1:])
    return sorted(entry[0] for entry in entries if isinstance(entry, list))


def test_a_grid_is_every_combination_and_a_failed_run_is_a_row_with_its_reason(study):
    inputs = [{"key": PRESSURE, "values": [50, "0.2 MPa", -5]}, {"key": MODULUS, "values": [5000, 20000]}]
    keys = {"inputs": inputs, "outputs": ["max_settlement"]}
    result, rows = study(keys, project=PROJECT | {"analysis": PROJECT["analysis"] | {"lift_off": True}})
    solved = [row for row in rows if row[3] == "solved"]
    assert [float(row[4]) for row in solved] == pytest.approx([float(row[1]) / float(row[2]) for row in solved])
    assert (len(rows), len(solved), said(result.warnings, "2 of 6 runs: no equilibrium")) == (6, 4, True)
    assert all(row[-1] for row in rows if row not in solved)
    answers = result.tables["answers"]
    assert answers.headline and not result.tables["statistics"].headline
    assert list(answers["max_settlement"][:4]) == pytest.approx([0.01, 0.0025, 0.04, 0.01])
    _, rows = study({"method": "list", "inputs": [{"key": "foundation.width", "values": [1, -1]}]}, "list")
    assert [row[2] for row in rows] == ["solved", "bad input"]
    assert "foundation.width" in rows[1][-1]


@pytest.mark.parametrize("method", ["latin-hypercube", "monte-carlo"])
def test_the_chance_of_exceeding_a_limit_brackets_the_closed_form(method, study):
    result, _ = study(RANDOM | {"method": method})
    spread = np.sqrt(np.log(1.09))
    exact = stats.lognorm(spread, scale=10000 * np.exp(-(spread**2) / 2)).cdf(100 / 0.014)
    limits, ranking = result.tables["limits"], result.tables["sensitivity"]
    assert limits["lower_bound"][0] < exact < limits["upper_bound"][0] < limits["lower_bound"][0] + 0.08
    assert ranking["input"][0] == MODULUS


def test_a_study_resumes_where_it_stopped_and_notices_a_change(study, tmp_path):
    def stop(done, step):
        if done > 0.3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        study(RANDOM, progress=stop)
    kept = (journal := tmp_path / "out" / "journal.jsonl").read_bytes()
    assert 0 < len(journalled(tmp_path / "out")) < 400
    journal.write_bytes(kept + b'[399, "sol')
    assert study(RANDOM)[1] == study(RANDOM, "whole", workers=1)[1]
    assert journal.read_bytes().startswith(kept)
    assert journalled(tmp_path / "out") == list(range(400))
    changed = PROJECT | {"loads": [{"pressure": 101}]}
    with pytest.raises(underfoot.InputError, match="--restart"):
        study(RANDOM, project=changed)
    assert len(study(RANDOM | {"runs": 5}, project=changed, restart=True)[1]) == 5


def test_a_cluster_that_loses_a_worker_gives_the_same_table(study, tmp_path):
    from distributed import Client, LocalCluster

    options = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": "127.0.0.1:0", "scheduler_port": 0}
    with LocalCluster(n_workers=0, **options) as cluster, ExitStack() as stack:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", cluster.scheduler_address, "--nthreads", "1"]
        command += ["--host", "127.0.0.1", "--no-nanny", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        workers = [stack.enter_context(subprocess.Popen(command, cwd=tmp_path)) for _ in range(2)]
        for worker in workers:
            stack.callback(worker.kill)
        with Client(cluster, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=90)

        def kill_one(done, step):
            if done > 0.3 and workers[0].poll() is None:
                workers[0].kill()
                time.sleep(0.1)

        _, rows = study(RANDOM, scheduler=cluster.scheduler_address, progress=kill_one)
        assert [worker.poll() is None for worker in workers] == [False, True]
    assert rows == study(RANDOM, "local")[1]
    assert journalled(tmp_path / "out") == list(range(400))


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ([{"key": "foundation.widht", "values": [1]}], "width"),
        ([{"key": "loads[3].pressure", "values": [1]}], r"inputs\[1\]"),
        ([{"key": MODULUS, "distribution": "normal", "mean": 1}], r"inputs\[1\]"),
    ],
)
def test_a_faulty_study_is_named(inputs, words, study):
    with pytest.raises(underfoot.InputError, match=words):
        study({"inputs": inputs})


@pytest.mark.parametrize("name", ["dias-simon-grid", "uncertain-clay"])
def test_the_example_studies_run(name, study):
    keys = tomllib.loads((ROOT / "examples" / f"{name}.toml").read_text("utf-8"))
    keys |= {"project": str(ROOT / "examples" / keys["project"])} | ({"runs": 4} if "runs" in keys else {})
    result, _ = study(keys)
    assert result.tables["statuses"]["status"][0].startswith("solved")
    assert not {"bad input", "failed"} & set(result.tables["statuses"]["status"])


FACTORED = PROJECT | {
    "loads": [{"pressure": 100, "case": "dead"}, {"pressure": 50, "case": "live"}],
    "combinations": {"ULS": {"dead": 1.35, "live": 1.5}, "empty": {"dead": 1}, "full": {"dead": 1, "live": 1}},
}
TWO_RUNS = {"inputs": [{"key": MODULUS, "values": [10000, 20000]}], "outputs": ["max_settlement"]}


@pytest.mark.parametrize(
    ("case", "named", "pressure", "words"),
    [
        (None, "ULS (ultimate)", 210, 'in service, such as "full"'),
        ("empty", "empty", 100, 'is worse in "full"'),
        ("full", "full", 150, None),
    ],
)
def test_a_study_names_the_case_of_a_movement_and_doubts_the_wrong_one(case, named, pressure, words, study):
    keys = TWO_RUNS | {"limits": [{"output": "max_settlement", "most": "20 mm"}]} | ({"case": case} if case else {})
    result, _ = study(keys, project=FACTORED, workers=1)
    assert result.tables["answers"]["max_settlement"][0] == pytest.approx(pressure / 10000)
    assert result.tables["output_cases"]["from_case"] == (named,)
    assert [words in text for text in result.warnings if "case" in text] == ([True] if words else [])
    assert np.isnan([result.tables["sensitivity"][name] for name in ("variance_share", "rank_correlation")]).all()
    assert said(result.warnings, "cannot tell which inputs matter")


def test_a_new_study_takes_the_heaviest_case_in_service():
    assert service_case(underfoot.Project(**FACTORED)) == "full"
    assert service_case(underfoot.Project(**PROJECT)) is None


def test_few_random_runs_cannot_tell_an_influence_that_more_can():
    draws = np.arange(40.0)
    assert np.isnan(influence(draws[:3], draws[:3], levels=False, sampled=True)).all()
    assert influence(draws, draws, levels=False, sampled=True) == pytest.approx((1, 1), abs=0.05)


def test_a_study_in_us_units_gives_the_whole_warnings_of_a_run_and_doubts_a_bare_limit(study):
    given = PROJECT | {
        "ground": {"layers": [{"bottom": 0.5, "modulus": 20000, "poisson": 0.3}]},
        "analysis": {"model": "layered"},
        "remarks": ["A long remark. " * 40 + "Its end."],
        "report": {"units": "US"},
    }
    keys = {"inputs": [{"key": "ground.layers[1].modulus", "values": [20000]}]}
    keys["limits"] = [{"output": "max_settlement", "most": 1}]
    result, _ = study(keys, project=given, workers=1)
    alone = underfoot.analyse(underfoot.Project(**given)).warnings
    assert said(alone, " ft") and all(said(result.warnings, text) for text in alone)
    assert said(result.warnings, "read as 1 m, which is 39.37 in")
    assert heading(result, "ground.layers[1].modulus") == "Layer 1, modulus (ksf)"


def test_a_factor_with_a_unit_names_scale(study):
    with pytest.raises(underfoot.InputError, match="Switch scale off"):
        study({"inputs": [{"key": PRESSURE, "scale": True, "values": ["2 ksf"]}]})
