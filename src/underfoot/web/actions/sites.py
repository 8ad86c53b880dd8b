"""Proposes a ground from site files, as `underfoot site` does, and stands an example on it, as `new --site` does."""

import tomllib
from contextlib import suppress
from pathlib import Path

from underfoot import api
from underfoot.errors import InputError, refuse
from underfoot.files import about, read_text
from underfoot.investigation.displays import hole_tables
from underfoot.investigation.holes import Hole
from underfoot.investigation.proposal.boreholes import boreholes_of
from underfoot.investigation.proposal.ground import propose
from underfoot.investigation.proposal.writing import ground_text
from underfoot.investigation.readers.formats import is_table
from underfoot.investigation.readers.tables.reader import text_sheet
from underfoot.investigation.readers.tables.vocabulary import QUANTITIES
from underfoot.investigation.starting import BY_CONE, starter_on_site
from underfoot.investigation.survey import choose_holes, note_proposal, read_holes, title_of
from underfoot.notes import Notes
from underfoot.project.reading.project_file import MEGABYTES, parse
from underfoot.project.reading.spreadsheet import Spreadsheet
from underfoot.project.schema.ground import Ground
from underfoot.web.actions.answers import faults_of, opened
from underfoot.web.documents import for_page, with_ground
from underfoot.web.handed import Handed, handed_over
from underfoot.web.logs import logs_of
from underfoot.web.processes import Message

_SAMPLE_ROWS = 12
_SAMPLE_COLUMNS = 40
_MOST_ROWS = 10**6


def _listed(holes: list[Hole]) -> list[Message]:
    columns = hole_tables(holes)["holes"].columns
    rows = (dict(zip(columns, for_page(list(row)), strict=True)) for row in zip(*columns.values(), strict=True))
    return [row | {"x": hole.x, "y": hole.y} for row, hole in zip(rows, holes, strict=True)]


def _proposed(paths: list[Path], request: Message, notes: Notes) -> Message:
    """`pressuremeter`, `cone` and `boreholes` say what the ground is to hold. An `example` decides that itself."""
    labels = [request["hole"]] if isinstance(request.get("hole"), str) else request.get("hole") or ()
    holes = read_holes(paths, request.get("columns") or {}, notes)
    chosen = choose_holes(holes, labels, notes)
    example = request.get("example")
    pressuremeter = example == "inclusions" or bool(request.get("pressuremeter"))
    proposal = propose(
        holes, chosen, notes, pressuremeter, example in BY_CONE if example else request.get("cone", True)
    )
    answer = {"holes": _listed(holes), "chosen": [hole.id for hole in chosen], "logs": logs_of(holes, proposal)}
    if proposal is None:
        return answer
    is_varied = request.get("boreholes", True) and not example
    boreholes = boreholes_of(proposal, chosen, notes if is_varied else Notes())
    note_proposal(proposal, notes)
    text = ground_text(proposal, title_of(paths), boreholes if is_varied else None)
    return answer | {"proposal": text, "may_vary": boreholes is not None}


def _ground_file(path: Path) -> Message:
    text = read_text(path, MEGABYTES)
    data = parse(path, text)
    ground = data.get("ground")
    if data.keys() != {"ground"} or not isinstance(ground, dict) or not ground.get("layers"):
        raise refuse("", "is not a ground file, which holds layers and nothing else. Open it as a project.")
    Ground(**ground)  # refuses the name of any further file
    return {"holes": [], "chosen": [], "logs": [], "proposal": text}


def _example(kind: str, ground: str, title: str, root: Path, notes: Notes) -> Message:
    file = root / "ground.toml"
    file.write_text(ground, "utf-8")
    try:
        text = starter_on_site(kind, root / "example.toml", file, (), {}, notes)["example.toml"]
    except InputError as error:
        raise InputError(fault for fault in error.faults if "--site" not in fault.message) from None
    project = tomllib.loads(text)
    project["title"] = project["title"].removesuffix(file.name) + title
    return opened(with_ground(text, project, ground))


def _sample(handed: Handed) -> Message:
    """The first rows of the first file that is a table, and what its columns may be called."""
    for path, name in handed.names.items():
        with suppress(InputError):
            if path.suffix.lower() == ".toml" or not is_table(path):
                continue
            book = Spreadsheet(path, _MOST_ROWS)
            for sheet in book.worksheets or text_sheet(book, []):
                if rows := [row[:_SAMPLE_COLUMNS] for row in sheet.rows if any(row)][:_SAMPLE_ROWS]:
                    kinds = {key: quantity.kind for key, quantity in QUANTITIES.items()}
                    return {"sample": {"name": name, "rows": rows, "kinds": kinds}}
    return {}


def _download(paths: list[Path], request: Message, root: Path) -> Message:
    result = api.site(paths, hole=request.get("hole"), columns=request.get("columns"))
    if request["download"] == "report":
        return {"text": result.write(root / "report").read_text("utf-8")}
    return {"text": result.files["site.json"]}


def answer_site(request: Message) -> Message:
    """With a `project` and its `text`, the answer has them on the proposed ground."""
    notes = Notes()
    with handed_over(request) as handed:
        paths = list(handed.names)
        if "download" in request:
            return _download(paths, request, handed.root)
        try:
            with about(paths[0]):
                is_ground = len(paths) == 1 and paths[0].suffix.lower() == ".toml"
                answer = _ground_file(paths[0]) if is_ground else _proposed(paths, request, notes)
        except InputError as error:
            return {"refused": True, "faults": faults_of(InputError(handed.worded(error)))} | _sample(handed)
        answer |= {"title": title_of(paths), "warnings": notes.warnings, "assumptions": notes.assumptions}
        if ground := answer.get("proposal"):
            answer["ground"] = opened(ground)["project"]["ground"]
            if "example" in request:
                suiting = Notes()
                answer |= _example(request["example"], ground, answer["title"], handed.root, suiting)
                answer["suiting"] = suiting.warnings
            elif "project" in request:
                answer |= opened(with_ground(request["text"], request["project"], ground))
        return answer | _sample(handed)
