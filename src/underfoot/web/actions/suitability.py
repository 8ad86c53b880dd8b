"""Which tasks suit the open project, and the lists from which their options are chosen."""

from contextlib import suppress
from pathlib import Path

from underfoot import late
from underfoot.analyses.beds.present import QUANTITIES as BEDS
from underfoot.analyses.family.registry import family_of, model_faults
from underfoot.analyses.inclusions.present.quantities import INCLUSIONS
from underfoot.analyses.piles.present.quantities import PILE
from underfoot.analyses.shallow.present.quantities import BEAM, RAFT
from underfoot.errors import InputError
from underfoot.notes import Notes
from underfoot.project.cases import combinations_of
from underfoot.project.inputs import inputs_of
from underfoot.project.json_schema import schema_of
from underfoot.project.project import Project
from underfoot.project.reading.project_file import parse, project_from
from underfoot.project.schema.annotations import measure_in
from underfoot.project.schema.centrifuge import Plan
from underfoot.project.schema.study import Study
from underfoot.project.starters import starter
from underfoot.project.unpiled import is_piled
from underfoot.results.quantities import Meanings
from underfoot.studies.cases import service_case
from underfoot.units import KINDS, display
from underfoot.web.actions.answers import Action
from underfoot.web.actions.narrowing import separable_cases, separable_models, spring_cases
from underfoot.web.documents import for_page
from underfoot.web.processes import Message

_SHALLOW = ("beam", "raft")
_PILES = ("pile", "caisson", "pile-group")
_VARIED = ("ground", "foundation", "structure", "loads", "analysis", "water_levels")
_MOST_INPUTS = 2000
_MEANINGS = {"beam": BEAM, "raft": RAFT, "inclusions": INCLUSIONS, "reinforced-bed": BEDS}


def _springs(project: Project) -> str:
    if project.foundation.type not in (*_SHALLOW, *_PILES):
        return "Springs are exported for beams, rafts, piles, caissons and pile groups."
    if project.foundation.type in _SHALLOW and project.structure:
        return "This project holds its structure. For springs, give the column loads in place of the structure."
    return ""


def _capacity(project: Project) -> str:
    has_pile = project.foundation.type in _PILES or is_piled(project)
    return "" if has_pile else "This foundation has no pile to chart."


def _fewer_piles(project: Project) -> str:
    if not is_piled(project):
        return "This needs a raft on piles."
    if not project.design:
        return "This keeps to the limits of a design. Add one on the Design tab, with a settlement limit."
    try:
        late.candidates_of(project)
    except InputError as error:
        return str(error)
    return ""


def _fit(project: Project) -> str:
    if project.foundation.type not in (*_SHALLOW, "pile"):
        return "The ground is fitted to a load test on one pile, or to the settlements of a beam or a raft."
    if project.foundation.type in _SHALLOW and project.analysis.term != "consolidating":
        return 'Settlements are fitted against time. On the Analysis tab, set the term to "consolidating".'
    return ""


def _centrifuge(project: Project) -> str:
    is_unsized = getattr(project.foundation, "schedule", None)
    return "A schedule of pads has no sizes to scale. Run it, and open its sized pads." if is_unsized else ""


_REASONS = {
    "springs": _springs,
    "capacity": _capacity,
    "fewer-piles": _fewer_piles,
    "fit": _fit,
    "element-tests": lambda project: "" if project.ground.layers else "The ground has no layer to test.",
    "centrifuge": _centrifuge,
}


def _case_names(project: Project) -> list[str]:
    return [combination.name for combination in combinations_of(project, Notes())]


_LISTS = {
    "cases": _case_names,
    "springCases": spring_cases,
    "separableCases": separable_cases,
    "models": separable_models,
}


def _outputs(project: Project) -> list[Message]:
    """The main values of its kind of foundation. What some of them mean is known only from a result."""
    meanings = Meanings(lambda: _MEANINGS.get(project.foundation.type, PILE))
    outputs = []
    for name in family_of(project.foundation).compared:
        meaning = meanings.get(name)
        outputs.append({"name": name} | ({"label": meaning.label, "kind": meaning.kind} if meaning else {}))
    return outputs


def _suitability(request: Message) -> Message:
    project = project_from(request["project"], None, model_faults)
    lists: Message = {}
    for name, listing in _LISTS.items():
        lists[name] = []
        with suppress(InputError):
            lists[name] = listing(project)
    inputs = [
        {"key": given.key, "path": given.location, "kind": given.kinds[0]}
        for given in inputs_of(project)
        if given.family[0] in _VARIED and (measure_in(given.annotation) or given.key == "analysis.model")
    ]
    return {
        "reasons": {task: reason(project) for task, reason in _REASONS.items()},
        "serviceCase": service_case(project),
        **lists,
        "layers": [layer.name or "" for layer in project.ground.layers],
        "inputs": inputs[:_MOST_INPUTS],
        "outputs": _outputs(project),
        "units": {kind: [own.stored, display(kind, project.report.units)[1]] for kind, own in KINDS.items()},
    }


def _forms(request: Message) -> Message:
    plan = for_page(parse(Path("the starter"), starter("centrifuge")))
    return {"study": schema_of(Study), "plan": schema_of(Plan), "starter": plan}


ACTIONS: dict[str, Action] = {"tasks": _suitability, "task-forms": _forms}
