"""The server's workers and jobs, with no browser."""

import base64
import json
import subprocess
import sys
import tomllib
import urllib.request

import pytest
from web_builders import post

import underfoot
from underfoot.project.plain import plain
from underfoot.project.writing import as_toml
from underfoot.verification.piled_solid import uniformly_loaded
from underfoot.web.actions import live, running
from underfoot.web.actions.adoption import adopted
from underfoot.web.actions.figures import outline_of

POLLING = 0.1  # seconds at most, between looks at a job


def keys_of(kind):
    return tomllib.loads(underfoot.starter(kind))


def fetch(server, job, name):
    with urllib.request.urlopen(f"http://{server.hosts[0]}/jobs/{job}/{name}") as response:
        return response.read()


def begin(server, project, **request):
    return post(server, "run", {"text": "", "project": project, "compare": False} | request)[1]["job"]


def state_when(server, job, is_reached=lambda state: False):
    while (state := json.loads(fetch(server, job, "state")))["status"] == "running" and not is_reached(state):
        server.jobs.known[job].thread.join(POLLING)
    return state


def done(server, project, **request):
    return state_when(server, begin(server, project, **request))


@pytest.mark.slow
def test_a_worker_that_is_used_again_gives_the_numbers_of_a_fresh_process(server, tmp_path):
    beam = keys_of("beam")
    other = keys_of("beam") | {"report": {"units": "US"}}
    other["ground"]["layers"][0]["modulus"] = "7 MPa"
    jobs = []
    for project in (other, beam | {"loads": 3}, beam):
        jobs.append(begin(server, project))
        state_when(server, jobs[-1])
        # It has ended, so this must not reach the worker.
        assert post(server, "cancel", {"job": jobs[-1]})[1]["status"] == "done"
    assert len({server.jobs.known[job].worker for job in jobs}) == 1
    (file := tmp_path / "beam.toml").write_text(as_toml(beam), "utf-8")
    subprocess.run([sys.executable, "-m", "underfoot", "run", file, "--out", tmp_path], check=True, capture_output=True)
    assert fetch(server, jobs[-1], "result.json") == (tmp_path / "result.json").read_bytes()


def test_an_analysis_that_is_overtaken_leaves_nothing_behind():
    def answer():
        return live.ACTIONS["live"]({"project": keys_of("beam")})

    first = answer()
    live.overtaken.set()
    try:
        assert answer() == {"overtaken": True}
    finally:
        live.overtaken.clear()
    assert answer()["view"] == first["view"]


@pytest.mark.slow
def test_a_live_job_that_proves_slow_is_stopped_and_disturbs_no_run(server):
    job = begin(server, keys_of("beam"))
    large = keys_of("piled-raft")
    large["analysis"]["element_size"] = 0.3
    assert post(server, "live", {"project": large})[1]["stopped"]
    assert server.live.idle.is_alive
    assert state_when(server, job)["solved"]


def members_of(group):
    """The living processes of a group."""
    listed = subprocess.run(["ps", "-A", "-o", "pgid=,stat="], capture_output=True, text=True, check=True).stdout
    return [line for line in map(str.split, listed.splitlines()) if int(line[0]) == group and line[1][0] != "Z"]


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="needs ps")
def test_stopping_a_study_ends_its_processes(server):
    study = keys_of("sweep") | {"runs": 100_000}
    job = begin(server, keys_of("footing"), task="sweep", options={"study": study, "workers": 1})
    state_when(server, job, lambda state: "runs" in state["step"])
    group = server.jobs.known[job].worker.pid
    assert len(members_of(group)) > 1
    assert post(server, "cancel", {"job": job})[1] == {"status": "cancelled"}
    assert any(not members_of(group) for _ in range(1000))


@pytest.mark.slow
def test_a_worker_that_dies_is_replaced(server):
    job = begin(server, keys_of("piled-raft"))
    server.jobs.known[job].worker.stop()
    assert "ended without an answer" in state_when(server, job)["faults"][0]["message"]
    assert done(server, {})["faults"][0]["key"]


def test_a_file_that_a_plan_names_is_not_read(server, tmp_path):
    (file := tmp_path / "test.csv").write_text("load (N),deflection (mm)\n1,1\n")
    state = done(server, {}, task="plan", options={"plan": {"g_level": 50, "measurements": {"file": str(file)}}})
    assert "is not read here" in state["faults"][0]["message"]


@pytest.mark.slow
def test_a_plan_and_a_study_get_only_what_the_page_hands_over(server, tmp_path):
    (named := tmp_path / "other.toml").write_text(underfoot.starter("pile"), "utf-8")
    (table := tmp_path / "test.csv").write_text("load (N),deflection (mm)\n7,7\n")
    upload = {"name": str(table), "content": base64.b64encode(b"load (N),deflection (mm)\n400,1\n").decode()}
    plan = {"g_level": 50, "project": str(named), "measurements": {"file": str(table)}}
    job = begin(server, {}, task="plan", options={"plan": plan, "measurements": upload})
    assert "model.toml" not in state_when(server, job)["files"]
    # A force scales as the square of the g-level: 400 N is 1000 kN.
    assert "1000" in fetch(server, job, "measurements.csv").decode()

    study = {"project": str(named), "inputs": [{"key": "loads", "values": [str(table)]}]}
    job = begin(server, keys_of("footing"), task="sweep", options={"study": study, "workers": 1})
    state_when(server, job)
    assert json.loads(fetch(server, job, "result.json"))["title"] == "Pad footing"
    assert "bad input" in fetch(server, job, "runs.csv").decode()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "task", "options", "file"),
    [
        ("beam", "springs", {"case": "ultimate", "zones": 2}, "report.html"),
        ("load-test", "capacity", {}, "capacity.csv"),
        ("footing", "element-tests", {"layer": 1, "pressure": "2 ksf", "strain": 0.05}, "report.html"),
        ("footing", "centrifuge", {"g_level": 40}, "model.toml"),
        ("footing", "verify", {"groups": "centrifuge*"}, "verification.html"),
    ],
)
def test_each_task_writes_its_files(kind, task, options, file, server):
    assert not post(server, "tasks", {"project": keys_of(kind)})[1]["reasons"].get(task)
    state = done(server, keys_of(kind), task=task, options=options)
    assert file in state.get("files", state)


@pytest.mark.slow
def test_a_layout_of_fewer_piles_is_carried_into_the_project_as_it_was_typed():
    keys = plain(uniformly_loaded(0.2, {"grid": [3, 3], "spacing": 4})) | {"report": {"units": "US"}}
    keys["analysis"]["element_size"] = "2500 mm"
    project = underfoot.Project(**keys)
    merged = adopted(as_toml(keys), project, underfoot.fewer_piles(project))["project"]
    assert "grid" not in merged["foundation"]
    assert merged["analysis"]["element_size"] == "2500 mm"


def test_a_design_shows_its_movement_in_service_and_its_worst_utilisation():
    result = underfoot.analyse(underfoot.Project(**keys_of("pile")))
    figures = {figure["name"]: figure["value"] for figure in outline_of(result)["figures"]}
    in_service = [case.summary["head_settlement"] for name, case in result.cases.items() if name.startswith("SLS")]
    assert figures["head_settlement"] == pytest.approx(1000 * max(in_service))
    assert figures["max_moment"] == max(case.summary["max_moment"] for case in result.cases.values())
    assert figures["utilisation"] == max(result.tables["checks"]["utilisation"])


@pytest.mark.parametrize(("held", "case"), [(["service"], "service"), (None, "ultimate")])
def test_with_no_design_the_cases_held_to_a_distortion_are_in_service(held, case):
    keys = keys_of("beam")
    keys["analysis"] |= {"distortion_limit": "1/500", "distortion_cases": held}
    if not held:
        del keys["analysis"]["distortion_cases"]
    result = underfoot.analyse(underfoot.Project(**keys))
    figures = {figure["name"]: figure for figure in outline_of(result)["figures"]}
    for name in ("max_settlement", "differential_settlement"):
        assert figures[name]["case"] == case
        assert figures[name]["value"] == pytest.approx(1000 * result.cases[case].summary[name])
    assert figures["max_sagging_moment"]["case"] == "ultimate"
    assert "max_contact_pressure" not in figures


@pytest.mark.slow
def test_the_viewer_is_offered_before_the_report_is_written(tmp_path, monkeypatch):
    seen = []

    def say(message):
        if "files" in message:
            seen.append((message["files"], sorted(path.name for path in tmp_path.iterdir())))

    monkeypatch.setattr(running, "say", say)
    running.ACTIONS["analyse"]({"text": "", "project": keys_of("beam"), "folder": str(tmp_path)})
    assert seen == [(["view.bin"], ["project.toml", "view.bin"])]
