"""Follows the combinations of a beam or a raft through consolidation."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from underfoot.analyses.shallow.build.model import Model
from underfoot.analyses.shallow.build.schedule import Schedule
from underfoot.arrays import Floats
from underfoot.errors import NoEquilibrium
from underfoot.ground.surface.equivalent_linear import EquivalentLinear
from underfoot.ground.surface.oedometric import Oedometric
from underfoot.idealisation.surface.ageing import END_OF_PRIMARY, MOSTLY_OVER, Ageing
from underfoot.idealisation.surface.clay import creeps
from underfoot.idealisation.surface.draining import Draining
from underfoot.idealisation.surface.secant_clay import linear_model
from underfoot.idealisation.surface.secant_layers import SecantLayers
from underfoot.idealisation.timeline import Timeline
from underfoot.mechanics.shallow.consolidating import RESTING, Balancing, Course, FailsAt, InTime
from underfoot.mechanics.shallow.draining import ColumnsInTime, Creeping
from underfoot.mechanics.shallow.member import Loads, Patches, Solution, total_vertical, water_in
from underfoot.mechanics.shallow.on_surface import OnSurface
from underfoot.mechanics.shallow.sources import Acting, Source, Sources, patches_of
from underfoot.mechanics.shallow.system import System
from underfoot.project.cases import Combination
from underfoot.project.histories import History, history_of, leading_case, reported_time, stage_history
from underfoot.text import quoted

_BY_BIOT = (
    "The layers consolidate by Biot's equations, from their undrained stiffness to their drained one, and the contact "
    "is solved at every instant."
)
_BY_TERZAGHI = (
    "Water moves only vertically, or to drains. Each layer settles by its degree of consolidation, by Terzaghi's "
    "equation in the mean column under the foundation. Contact pressures and moments are the drained ones for the "
    "loads of each instant."
)
_FIRST_STEP = 0.01  # of the duration, or of the time to half of the consolidation if that is less
_WIDEST = 1e-12  # the least first step, as a share of all the time that is followed
_EVEN_TIMES = 8  # up to the duration
_NOTICED_HEAVE = 0.005  # m
_TO_MOSTLY_OVER = 0.477 / 0.197  # Terzaghi's time factors for 75% and for 50%
_BEYOND = 3.0  # times the rough end of consolidation, up to which it is followed


class Courses:
    """`wanted` are further times, in days, at which an answer is needed."""

    def __init__(self, model: Model, support: OnSurface, wanted: Sequence[float] = ()) -> None:
        project = model.job.project
        self._model = model
        self._support = support
        self.schedule = Schedule(model)
        surface = model.system.surface
        self._secant = surface if isinstance(surface, EquivalentLinear) else None
        self._followed: Combination | None = None  # that whose secant moduli the ground has
        self._age(surface.moduli if isinstance(surface, EquivalentLinear) else None)
        histories = {history for one in model.job.combinations for _, history, _ in self.schedule.parts(one)}
        if project.stages:
            histories.add(stage_history(project, [1.0] * len(project.stages)))
        ends = sorted({reported_time(project, one) for one in model.job.combinations})
        horizon = _BEYOND * self.ageing.horizon
        soonest = min([self.ageing.halfway, *filter(None, ends)])
        first = max(_FIRST_STEP * soonest, _WIDEST * max(horizon, ends[-1]))
        even = np.linspace(0, ends[-1], _EVEN_TIMES + 1)[1:].tolist()
        self.timeline = Timeline(list(histories), [*even, *ends, *wanted], first, horizon)
        self._sources: dict[object, Source] = {}
        self._pressure = self._creep_pressure() if creeps(model.setting) else None
        if not self._secant:
            self._lay()
        self._note()

    def _age(self, moduli: Floats | None) -> None:
        """With the secant `moduli`, on ground whose stiffness depends on its load."""
        model = self._model
        system = model.system
        ground = model.ground
        if moduli is not None and isinstance(ground, SecantLayers):
            ground = linear_model(ground, moduli)
            surface = ground.lay(system.member.footprint)
            surface.contact = system.surface.contact
            self._support = OnSurface(System(system.member, surface, system.rules))
        drained = self._support.system.surface
        self.ageing: Ageing | Draining = (
            Draining(model.setting, drained)
            if isinstance(drained, Oedometric)
            else Ageing(ground, system.member.footprint, drained, _extent(model))
        )
        self._drained: dict[object, Solution] = {}

    def _lay(self) -> None:
        self.primary = self._in_time(None)
        self.whole = self._in_time(self._pressure) if self._pressure else self.primary

    def _take_secants(self, combination: Combination) -> None:
        """Those of the drained ground under the combination's greatest load."""
        if self._secant is None or self._followed is combination:
            return
        system = self._model.system
        sources = self.sources(combination)
        factors = np.column_stack([factor * source.factors for factor, source in sources])
        acting = Acting([source for _, source in sources], factors[::-1], factors)
        instant = acting.heaviest()
        patches = patches_of(acting.factored(acting.factors[instant]), system)
        if system.member.flexible:
            moduli = self._secant.slices.moduli_under(0 * system.relief_forces, patches, self._secant.moduli)
        else:
            surface = OnSurface(system).solve(acting.loads(instant), patches).surface
            assert isinstance(surface, EquivalentLinear)
            moduli = surface.moduli
        self._age(moduli)
        self._lay()
        self._followed = combination

    def _in_time(self, pressure: float | None) -> InTime | ColumnsInTime:
        timeline = self.timeline
        if isinstance(columns := self.ageing, Draining):
            creeping = Creeping(columns.creep_rates(pressure), columns.primary) if pressure else None
            return ColumnsInTime(self._support, columns.column, columns.layers, timeline.times, creeping, self._drained)
        shortest = max(timeline.shortest, _WIDEST * timeline.last)
        return InTime(self._support, columns.laid(shortest, timeline.last, pressure), timeline.steps)

    def end(self, combination: Combination) -> int:
        """The instant that its summary shows."""
        return self.timeline.index(reported_time(self._model.job.project, combination))

    def _creep_pressure(self) -> float | None:
        """The mean net pressure of every load, unfactored, at the end of its history."""
        model = self._model
        notes = model.notes
        loads = [(history_of(model.job.project, load.case)[-1][1], load) for load in model.layout.loads]
        if model.job.project.stages:
            loads = [*model.loads_in(self.schedule.stages[-1])]
        else:
            loads += water_in(model.loads_in(Combination("", {}, 0.0)))
        pressure = total_vertical(loads) / model.setting.area - model.system.rules.relief
        if pressure <= 0:
            notes.warn("Secondary compression is left out, since the loads do not raise the stress in the ground.")
            return None
        notes.parameter("end_of_primary", self.ageing.primary, "time")
        notes.assume(
            f"Secondary compression adds a strain of Cα / (1 + e0) × log10(1 + t / tp), with tp about the time to "
            f"{END_OF_PRIMARY:.0%}. That holds under the centre for the net pressure of all loads, "
            f"{notes.show(pressure, 'pressure')}; other stresses creep in proportion, and nothing creeps below the "
            "last layer. The final settlement and the degree of consolidation leave creep out."
        )
        return pressure

    def _note(self) -> None:
        model = self._model
        notes = model.notes
        project = model.job.project
        duration = notes.show(project.analysis.duration or 0.0, "time")
        when = "at each stage's time, or for the last at any later duration" if project.stages else f"after {duration}"
        method = _BY_TERZAGHI if isinstance(self.ageing, Draining) else _BY_BIOT
        notes.describe(
            f"{method} The summary, the points and the fields are those {when}. "
            "The degree of consolidation is the mean settlement beyond the immediate one, "
            "over its final value."
        )
        notes.assume("A load case with no history acts in full from time zero. Each keeps its last factor for ever.")
        if project.analysis.histories:
            notes.assume(f"Any self weight follows the history of {quoted(leading_case(project))}.")
        leading = quoted(leading_case(project))
        if project.stages:
            notes.assume("Loads and water change in a straight line from the time of each stage to that of the next.")
            notes.assume("A stage's drained settlement and its times to 50% and 90% suppose that no stage follows it.")
        elif project.analysis.water_pressure:
            notes.assume(f"The water returns as the load case {leading} goes on. To time it, use [[stages]].")
        if model.system.rules.relief and not (project.stages and self.schedule.stages[0].is_dig):
            notes.assume(
                "The excavated weight comes off as the building goes on, so the ground does not swell before that."
            )
        elif model.system.rules.relief:
            notes.assume(
                "The floor of the excavation is not trimmed level, so all of its heave bends the foundation, whose "
                "edges may then lift off."
            )
        elif project.stages or model.system.surface.remembers:
            notes.assume("Under the building, the heave of any excavation is over. Set excavation_relief to follow it.")
            self._warn_of_unfinished_heave()
        if getattr(model.job.above.given.foundation, "schedule", None):
            notes.assume("The pads are sized on the drained ground, and then checked at every time.")
        if model.sideways:
            notes.assume("Horizontal movement is that of the drained ground, at every time.")

    def _warn_of_unfinished_heave(self) -> None:
        """The heave has until the loads are complete. What is left of it then lifts the foundation."""
        notes = self._model.notes
        heave = notes.parameters.get("excavation_heave", (0.0, ""))[0]
        built = float(self.timeline.times[self.timeline.at_events].max())
        ageing = self.ageing
        needed = ageing.swelling if isinstance(ageing, Ageing) else _TO_MOSTLY_OVER * ageing.halfway
        if heave < _NOTICED_HEAVE or needed <= max(built, 1.0):
            return
        mend = "Set analysis.excavation_relief = true"
        if isinstance(ageing, Ageing):
            mend += ", and begin [[stages]] with a dig, which has a time and no factors"
        notes.warn(
            f"The excavation's heave of {notes.show(heave, 'movement')} is taken as over, but the clay needs about "
            f"{notes.show(float(f'{needed:.2g}'), 'time')} for {MOSTLY_OVER:.0%} of its swelling, and the loads are "
            f"complete after {notes.show(built, 'time')}. The rest would lift the foundation, which may rise and not "
            f"settle. {mend}."
        )

    def words(self, instant: int) -> str:
        return self._model.notes.show(float(self.timeline.times[instant]), "time")

    def when(self, instant: int) -> str:
        return "finally" if instant == len(self.timeline.times) - 1 else f"at {self.words(instant)}"

    def sources(self, combination: Combination) -> Sources:
        """Combinations share them, so that each load case is solved once."""
        sources = [
            (factor, self._source(history, **acts)) for factor, history, acts in self.schedule.parts(combination)
        ]
        return sources or [(0.0, self._source(((0.0, 1.0),)))]

    def _source(self, history: History, loads: Loads = (), surcharges: Patches = (), relief: float = 0.0) -> Source:
        key = (history, relief, *((round(factor, 12), id(each)) for factor, each in (*loads, *surcharges)))
        if key not in self._sources:
            self._sources[key] = Source(self.timeline.factors(history), loads, surcharges, relief)
        return self._sources[key]

    def course(self, combination: Combination, balancing: Balancing | None = None, creep: bool = True) -> Course:
        self._take_secants(combination)
        if combination.is_dig:
            assert self._model.works and isinstance(self.primary, InTime)
            factors = self.timeline.factors(stage_history(self._model.job.project, [1.0]))
            return self.primary.excavation(self._model.loads_in(combination), self._model.works.dug(), factors)
        with self._naming_time():
            course = (self.whole if creep else self.primary).course(self.sources(combination), balancing)
        if course.resting:
            self._model.notes.assume(f"While it has no load, the foundation rests under {RESTING:.1%} of its loads.")
        return course

    @contextmanager
    def _naming_time(self) -> Iterator[None]:
        try:
            yield
        except FailsAt as failure:
            raise NoEquilibrium(f"{self.when(failure.instant)}, {failure}") from None

    def settlements(self, combination: Combination, places: Floats, times: Sequence[float]) -> Floats:
        """By time and place, on the foundation or beside it. The times must be among those `wanted`, or zero."""
        model = self._model
        course = self.course(combination)
        places = places - model.setting.origin
        covered = model.layout.covers(places)
        to_covered = model.system.member.footprint.interpolation(places[covered])
        rows = np.zeros((len(times), len(places)))
        for row, time in zip(rows, times, strict=True):
            solution = course.at(self.timeline.index(time))
            row[covered] = to_covered @ solution.settlement
            row[~covered] = solution.surface.beside(places[~covered])(solution.forces)
        return rows


def _extent(model: Model) -> float:
    """Across everything that is loaded, in m."""
    corners = [model.system.member.footprint.nodal.points, *(patch.sides[:, 0] for _, patch in model.surcharges)]
    return max(float(np.ptp(np.vstack(corners), axis=0).max()), model.setting.length)
