"""Warns of what is probably wrong in the input: slips of units, and values that contradict each other."""

from underfoot.notes import Notes
from underfoot.project.floor_uplift import note_floor_uplift
from underfoot.project.inputs import Input, dotted_names, inputs_of
from underfoot.project.limit_states import usual_kind
from underfoot.project.model_scale import level_of, to_model
from underfoot.project.pile_doubts import note_pile_doubts
from underfoot.project.project import Project
from underfoot.project.schema.fit import Fit
from underfoot.project.schema.ground import Ground
from underfoot.project.schema.shallow import Beam, Raft
from underfoot.project.validation.contradictions import contradictions
from underfoot.project.validation.rules import foundation_doubts
from underfoot.text import layers_named, listed, quoted
from underfoot.units import KINDS

_YEAR = 365.25  # days
_DAY = 86_400.0  # seconds
_MOST_CREEP = 0.1  # Cα / Cc
_MOST_CREEP_STRAIN = 0.05  # Cα / (1 + e0)
_STRUCTURAL_MODULUS = (1e6, 1e9)  # kPa
_SOIL_MODULUS = (200.0, 1e8)  # kPa
_PILE_DIAMETER = (0.05, 20.0)  # m
_MOST_TESTED = 0.5  # m, that a pile moves in a load test
_MOST_OBSERVED = 3.0  # m, that a building settles
# What real foundations and real ground span, in stored units. A value outside is allowed, with a warning.
_USUAL = {
    "foundation.modulus": _STRUCTURAL_MODULUS,
    "foundation.sections.modulus": _STRUCTURAL_MODULUS,
    "foundation.thickness": (0.02, 10.0),
    "foundation.sections.thickness": (0.02, 10.0),
    "foundation.zones.thickness": (0.02, 10.0),
    "foundation.length": (0.05, 1000.0),
    "foundation.width": (0.05, 500.0),
    "foundation.diameter": (0.05, 250.0),
    "foundation.depth": (0.01, 100.0),
    "foundation.spacing": (0.1, 100.0),
    "foundation.stick_up": (0.01, 150.0),
    "foundation.scour": (0.01, 50.0),
    "foundation.sections.diameter": (0.05, 250.0),
    "foundation.pile.diameter": _PILE_DIAMETER,
    "foundation.piles.diameter": _PILE_DIAMETER,
    "capacity.diameters": _PILE_DIAMETER,
    "capacity.lengths": (0.1, 200.0),
    "foundation.inclusion.diameter": (0.05, 5.0),
    "foundation.footings.size": (0.2, 200.0),
    "ground.water_depth": (0.001, 500.0),
    "ground.layers.cohesion": (0.1, 20_000.0),
    "ground.layers.limit_pressure": (20.0, 50_000.0),
    "ground.layers.interface_angle": (2.0, 80.0),
    "ground.layers.t_z.interface_angle": (2.0, 60.0),
    "ground.layers.p_y.modulus": (100.0, 1e9),
    "ground.layers.p_y.gradient": (100.0, 1e7),
    "ground.layers.p_y.compressive_strength": (100.0, 5e5),
    "loads.vertical": (0.0, 1e7),
    "loads.line_load": (0.0, 1e5),
    "loads.end_line_load": (0.0, 1e5),
    "loads.height": (0.0, 199.0),
    "loads.step": (0.01, 20.0),
    "foundation.unit_weight": (4.0, 90.0),
    "ground.water_unit_weight": (9.0, 12.0),
    "ground.layers.unit_weight": (8.0, 32.0),
    "ground.layers.modulus": _SOIL_MODULUS,
    "ground.layers.undrained_modulus": _SOIL_MODULUS,
    "ground.layers.pressuremeter_modulus": _SOIL_MODULUS,
    "ground.layers.mv": (1e-7, 1e-2),
    "ground.layers.undrained_strength": (1.0, 5000.0),
    "ground.layers.cone_resistance": (20.0, 1.5e5),
    "ground.layers.sleeve_friction": (0.3, 5000.0),
    "ground.layers.friction_angle": (5.0, 55.0),
    "foundation.pad.modulus": (2e3, 1e7),
    "foundation.pad.thickness": (0.05, 30.0),
    "foundation.inclusion.modulus": _STRUCTURAL_MODULUS,
    "structure.modulus": _STRUCTURAL_MODULUS,
    "structure.sections.modulus": _STRUCTURAL_MODULUS,
    "structure.sections.width": (0.02, 10.0),
    "structure.sections.depth": (0.02, 10.0),
    "structure.thickness": (0.02, 5.0),
    "structure.storeys": (0.5, 50.0),
    "foundation.wall": (0.001, 2.0),
    "ground.layers.p_y.initial_modulus": (500.0, 1e6),
    "ground.layers.p_y.strain_50": (0.001, 0.05),
    "ground.layers.t_z.limit": (1.0, 5000.0),
    "ground.layers.q_z.limit": (50.0, 2e5),
    "loads.deflection": (1e-6, 1.0),
    "loads.settlement": (1e-6, 1.0),
    "loads.size": (0.02, 199.0),
    "loads.thickness": (0.02, 5.0),
    "loads.pressure": (0.01, 5000.0),
    "loads.surcharge": (0.01, 5000.0),
    "design.allowable_pressure": (20.0, 1400.0),
    "analysis.subgrade_modulus": (200.0, 5e6),
    "analysis.subgrade_zones.subgrade_modulus": (200.0, 5e6),
    "analysis.duration": (0.01, 1000 * _YEAR),
    "stages.time": (0.01, 1000 * _YEAR),
    "ground.layers.reloading_modulus": _SOIL_MODULUS,
    "ground.layers.small_strain_modulus": (1000.0, 1e8),
    "ground.layers.reference_strain": (2e-5, 3e-3),
    "ground.layers.compression_index": (0.005, 15.0),
    "ground.drains.spacing": (0.5, 6.0),
    "ground.drains.diameter": (0.02, 1.5),
    "ground.drains.smear_diameter": (0.02, 3.0),
}
# What fine soils have, in the first of some units that a bare number may have been meant in. Each is in stored units.
_DRAINAGE = {
    "consolidation_coefficient": (
        (0.03, 100.0),
        {"m²/year": 1 / _YEAR, "m²/s": _DAY, "cm²/s": 1e-4 * _DAY, "ft²/year": 0.3048**2 / _YEAR},
    ),
    "permeability": ((5e-12, 1e-6), {"m/s": _DAY, "cm/s": 1e-2 * _DAY, "m/year": 1 / _YEAR}),
}


def note_doubts(project: Project, notes: Notes) -> None:
    """Warns of what is probably wrong in the input. It needs no analysis, so it can be said before a long one."""
    note_slips(project, notes)
    _note_omissions(project, notes)
    note_pile_doubts(project, notes)
    if isinstance(project.foundation, Beam | Raft):
        note_floor_uplift(project.ground, project.foundation, notes)
    notes.warnings += contradictions(project.ground)
    notes.warnings += foundation_doubts(project.foundation)


def note_slips(project: Project, notes: Notes) -> None:
    """Warns of values that are odd by themselves, whatever the rest of the project holds."""
    notes.given = inputs_of(project)
    level = level_of(project)
    _note_unit_slips(level, project.analysis.term == "consolidating", notes)
    _note_reading_slips(project.fit, notes)
    _note_drainage_slips(project.ground, level, notes)
    _note_creep_slips(project.ground, notes)


def _unit_of(given: Input) -> str:
    return KINDS[given.kinds[0]].stored


def _note_unit_slips(level: float, consolidates: bool, notes: Notes) -> None:
    """In a centrifuge model at `level` g, what is usual is scaled too."""
    for given in notes.given:
        usual = _USUAL.get(dotted_names(given.family)[-1])
        if not usual or isinstance(given.value, str):
            continue
        least, most = (end * (1 if level == 1 else to_model(_unit_of(given), level, consolidates)) for end in usual)
        size = max(map(abs, given.value)) if isinstance(given.value, tuple) else abs(given.value)
        if size and not least <= size <= most:
            unit = _unit_of(given)
            mend = (
                f"Check its unit: a bare number is in {unit}." if unit else "Check it: it is a ratio, not a percentage."
            )
            value, span = f"{size:g} {unit}".strip(), f"{least:,.10g} to {most:,.10g} {unit}".strip()
            notes.warn(f"{given.key} is {value}, outside the usual {span}. {mend}")


def _note_reading_slips(fit: Fit | None, notes: Notes) -> None:
    """Movements are read in millimetres or inches, and a bare number is in metres."""
    if fit is None:
        return
    records = [("fit.readings", fit.readings, _MOST_TESTED)]
    for number, point in enumerate(fit.settlements, 1):
        # Only their changes from the first count.
        changes = tuple((time, settlement - point.readings[0][1]) for time, settlement in point.readings)
        records.append((f"fit.settlements[{number}].readings", changes, _MOST_OBSERVED))
    for key, rows, usual in records:
        most = max((abs(movement) for _, movement in rows), default=0.0)
        if most > usual:
            meant = KINDS["movement"].us if notes.units == "US" else KINDS["movement"].si
            notes.warn(
                f"{key} has a movement of {most:g} m, beyond the usual {usual:g} m. Check its unit: a bare number is "
                f"in m. If you meant {most:g} {meant}, give each reading that unit."
            )
            return


def _note_drainage_slips(ground: Ground, level: float, notes: Notes) -> None:
    """Nobody measures these in the units that are stored, so a bare number is often meant in others."""
    for key, (ends, units) in _DRAINAGE.items():
        usual, size = next(iter(units.items()))
        least, most = (end * (level if key == "permeability" else 1) for end in ends)
        values = {number: getattr(layer, key) for number, layer in enumerate(ground.layers, 1)}
        odd = [number for number, value in values.items() if value and not least <= value / size <= most]
        if not odd:
            continue
        value = values[odd[0]]
        likely = next((unit for unit, meant in units.items() if least <= value * meant / size <= most), None)
        stored = KINDS["permeability" if key == "permeability" else "diffusivity"].stored
        mend = f'if {likely} was meant, write "{value:g} {likely.replace("²", "2")}"' if likely else "check its unit"
        also = f" Check {layers_named(odd[1:11])} too." if odd[1:] else ""
        notes.warn(
            f"ground.layers[{odd[0]}].{key} is {value / size:.3g} {usual}, outside the {least:g} to {most:g} {usual} "
            f"of fine soils. A bare number is in {stored}: {mend}.{also}"
        )


def _note_creep_slips(ground: Ground, notes: Notes) -> None:
    """Cα is judged against Cc or, without that, as a strain."""
    odd = []
    for number, layer in enumerate(ground.layers, 1):
        by_strain = _MOST_CREEP_STRAIN * (1 + max(layer.void_ratio or (0.0,)))
        most = _MOST_CREEP * layer.compression_index if layer.compression_index else by_strain
        if (layer.secondary_compression or 0.0) > most:
            odd.append(number)
    if odd:
        notes.warn(
            f"The secondary_compression of {layers_named(odd[:10])} is more than soils have: over {_MOST_CREEP:g} Cc "
            f"or, with no Cc, {_MOST_CREEP_STRAIN:g} (1 + e0). It is Cα itself, not a percentage or Cα / Cc."
        )


def _note_omissions(project: Project, notes: Notes) -> None:
    """Actions that a design lacks, and without which it may pass."""
    design = project.design
    foundation = project.foundation
    if not design or not isinstance(foundation, Beam | Raft):
        return
    is_scheduled = isinstance(foundation, Raft) and foundation.schedule
    if foundation.unit_weight is None and foundation.behaviour != "flexible" and not is_scheduled:
        notes.warn(
            "The design has no self weight, since foundation.unit_weight is not given. Give it, or give 0 if the "
            "weight is among the loads."
        )
    cases = dict.fromkeys(load.case for load in project.loads)
    winds = [case for case in cases if (design.kinds.get(case) or usual_kind(case)) == "wind"]
    pushing = {load.case for load in project.loads if any(load.horizontal or ())}
    if winds and not pushing.intersection(winds):
        notes.warn(
            f"Sliding under wind is not checked, since there is no horizontal force in {listed(map(quoted, winds))}. "
            "Add the wind's base shear."
        )
