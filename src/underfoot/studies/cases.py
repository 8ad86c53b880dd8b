"""Which case gives each output of a study, and whether that case suits it."""

from collections import Counter
from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from underfoot.errors import InputError
from underfoot.notes import Notes
from underfoot.project.cases import Combination, combinations_of
from underfoot.project.project import Project
from underfoot.results.parts import Quantity, Table
from underfoot.text import listed, quoted

MOVEMENTS = ("movement", "rotation", "slope")  # the kinds of quantity that are judged in service
_MOST_NAMED = 3


class Source(NamedTuple):
    """Where one value of one run comes from."""

    case: str
    worst_in_service: str  # of a movement. Empty for other values, and if no case is in service


Sources = Mapping[str, Counter[Source]]  # for each output, how many runs took it from each source


def _is_ultimate(combination: Combination) -> bool:
    if combination.purposes:
        return "movement" not in combination.purposes
    return combination.stage is None and max(map(abs, combination.factors.values()), default=0) > 1


def _combinations(project: Project) -> list[Combination]:
    # Each run says for itself what is wrong with them.
    with suppress(InputError):
        return combinations_of(project, Notes())
    return []


def ultimate_cases(project: Project) -> set[str]:
    """Those in which a design judges no movement or, with no design, those with a factor above 1."""
    return {combination.name for combination in _combinations(project) if _is_ultimate(combination)}


def service_case(project: Project) -> str | None:
    """The case in service with the most load bearing down, if the worst of all cases might be an ultimate one."""
    combinations = _combinations(project)
    in_service = [one for one in combinations if not _is_ultimate(one) and one.stage is None]
    if not in_service or not any(map(_is_ultimate, combinations)):
        return None
    # Forces, line loads and pressures cannot be added without the plan, so each load counts by its sign.
    signs: dict[str, int] = {}
    for load in project.loads:
        downward = load.vertical or load.line_load or load.pressure or 0.0
        signs[load.case] = signs.get(load.case, 0) + int(np.sign(downward))

    def heaviness(combination: Combination) -> tuple[float, float]:
        factors = combination.factors
        return sum(factor * np.sign(signs.get(case, 0)) for case, factor in factors.items()), sum(factors.values())

    return max(in_service, key=heaviness).name


def _by_case(sources: Counter[Source]) -> Counter[str]:
    cases = Counter[str]()
    for source, count in sources.items():
        cases[source.case] += count
    return cases


def cases_table(sources: Sources, meanings: Mapping[str, Quantity], ultimate: Collection[str]) -> dict[str, Table]:
    """The table that names the cases, if the project has several."""
    rows = [
        (meanings[name].label, f"{case} (ultimate)" if case in ultimate else case, float(count))
        for name, counted in sources.items()
        for case, count in _by_case(counted).most_common()
    ]
    if not rows:
        return {}
    outputs, cases, counts = zip(*rows, strict=True)
    columns = {"output": outputs, "from_case": cases, "runs": np.array(counts)}
    return {"output_cases": Table("The case that gives each output", columns, headline=True)}


def _labels(names: Collection[str], meanings: Mapping[str, Quantity]) -> str:
    return listed(meanings[name].label[:1].lower() + meanings[name].label[1:] for name in names)


def _commonest(cases: list[str]) -> list[str]:
    return [quoted(case) for case, _ in Counter(filter(None, cases)).most_common(_MOST_NAMED)]


def warn_of_ultimate(
    sources: Sources, meanings: Mapping[str, Quantity], ultimate: Collection[str], notes: Notes
) -> None:
    """Warns of the movements that are under factored loads."""
    factored = {
        name: found
        for name, counted in sources.items()
        if meanings[name].kind in MOVEMENTS and (found := [source for source in counted if source.case in ultimate])
    }
    if not factored:
        return
    every = [source for found in factored.values() for source in found]
    in_service = _commonest([source.worst_in_service for source in every])
    mend = f"Set the study's case to one in service, such as {in_service[0]}." if in_service else "Add one in service."
    notes.warn(
        f"An ultimate combination, {listed(_commonest([source.case for source in every]), 'or')}, gives the "
        f"{_labels(factored, meanings)}. Its loads are factored, whereas a limit on movement is for loads in service. "
        f"{mend}"
    )


def warn_of_lighter(
    sources: Sources, meanings: Mapping[str, Quantity], ultimate: Collection[str], notes: Notes
) -> None:
    """Warns of movements, which have limits, that another case in service makes worse than the study's own."""
    for name, counted in sources.items():
        worse = [one.worst_in_service for one in counted if one.case not in (*ultimate, one.worst_in_service)]
        if cases := _commonest(worse):
            notes.warn(
                f"The {_labels([name], meanings)} is worse in {listed(cases, 'or')} than in the study's case, so its "
                "limit may be exceeded more often than is shown."
            )
