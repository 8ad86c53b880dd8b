"""Every kind of result opens in every tab of the viewer. The fixture `tab` fails on any error."""

from pathlib import Path

import pytest

import underfoot

pytestmark = pytest.mark.slow

FORMATS = Path(__file__).parents[1] / "formats"
# Goes through the tabs and their tables in the first case and the last, which is the envelope if there is one.
TOUR = """async () => {
    const { scene } = await import('underfoot/viewer/alone.js');
    const { cases, envelope, things } = scene.result.value;
    const faults = [];
    const isLoading = () => document.querySelector('.viewer').innerText.includes('Loading the 3D view');
    const inspect = (where) => {
        const shown = [...document.querySelectorAll('.viewer-stage > :not([hidden])')].map((part) => part.innerHTML);
        const fault = shown.join('').match(/.{0,40}(?:NaN|Infinity|undefined(?! )|\\[object).{0,40}/);
        if (fault) faults.push(`${where}: ${fault[0]}`);
    };
    for (const thing of [things[0], things.at(-1)]) {
        scene.picked.set(thing?.name ?? '');
        inspect('picked');
    }
    for (const name of [...document.querySelectorAll('[role=tab]')].map((tab) => tab.textContent)) {
        [...document.querySelectorAll('[role=tab]')].find((tab) => tab.textContent === name).click();
        while (isLoading()) await new Promise(requestAnimationFrame);
        for (const place of new Set([0, envelope ? -1 : Math.max(cases.length - 1, 0)])) {
            scene.shownCase.set(place);
            await new Promise(requestAnimationFrame);
            inspect(name);
            const buttons = () => document.querySelectorAll('.viewer-panel:not([hidden]) [data-table]');
            for (let number = 0; number < buttons().length; number++) {
                buttons()[number].click();
                inspect(`${name}, ${buttons()[number].textContent}`);
            }
        }
    }
    return faults;
}"""


def faults_in(tab, result, folder):
    result.view(file := folder / "viewer.html")
    tab.goto(file.as_uri())
    return tab.evaluate(TOUR)


def project(name):
    return underfoot.load(FORMATS / f"format-1-{name}.toml")


def started(kind, folder):
    (file := folder / f"{kind}.toml").write_text(underfoot.starter(kind), "utf-8")
    return file


def swept(folder):
    study = 'format = 1\nproject = "beam.toml"\noutputs = ["max_settlement"]\n'
    (folder / "study.toml").write_text(f'{study}[[inputs]]\nkey = "foundation.thickness"\nvalues = [0.5, 0.6]\n')
    started("beam", folder)
    return underfoot.sweep(folder / "study.toml", folder / "runs", workers=1)


def with_fewer_piles(folder):
    raft = underfoot.load(started("piled-raft", folder))
    return underfoot.fewer_piles(raft.replace(analysis=raft.analysis.replace(element_size=2)))


# The released samples have the rest: run, fit, capacity and site.
COMMANDS = {
    "compare": lambda folder: underfoot.compare(project("design").replace(design=None)),
    "springs": lambda folder: underfoot.springs(project("design")),
    "element-tests": lambda folder: underfoot.element_tests(project("design")),
    "centrifuge": lambda folder: underfoot.centrifuge(FORMATS / "format-1-centrifuge.toml"),
    "sweep": swept,
    "fewer-piles": with_fewer_piles,
    "charts": lambda folder: underfoot.charts(),
}


@pytest.mark.parametrize("file", sorted(FORMATS.rglob("*.json")), ids=lambda file: file.stem)
def test_a_released_sample_opens(tab, tmp_path, file):
    assert faults_in(tab, underfoot.load_result(file), tmp_path) == []


@pytest.mark.parametrize("command", COMMANDS)
def test_the_result_of_a_command_opens(tab, tmp_path, command):
    assert faults_in(tab, COMMANDS[command](tmp_path), tmp_path) == []
