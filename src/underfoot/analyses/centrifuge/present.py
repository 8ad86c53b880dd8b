"""The plan of a centrifuge test, as its report shows it."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

import numpy as np

from underfoot.analyses.centrifuge.build.flight import Flight
from underfoot.analyses.centrifuge.build.model import CentrifugeTest
from underfoot.analyses.centrifuge.build.scaling import Measured
from underfoot.analyses.common.assembly import standalone
from underfoot.analyses.common.echo import echo
from underfoot.analyses.common.section import shape
from underfoot.mechanics.centrifuge.machine import speed_at, stress_errors
from underfoot.mechanics.centrifuge.scaling import WATER_VISCOSITY, ModelTube, power_of
from underfoot.mechanics.centrifuge.similitude import Group, distortion
from underfoot.mechanics.centrifuge.slope import Circle, ModelSlope, slope_run
from underfoot.notes import Notes
from underfoot.project.inputs import inputs_of
from underfoot.project.plain import plain
from underfoot.project.project import Project
from underfoot.project.writing import as_toml
from underfoot.results.parts import Case, Drawing, Plot, Table
from underfoot.results.quantities import quantity
from underfoot.results.record import Record
from underfoot.units import KINDS, shown_kind

_PROFILE_POINTS = 31
_SERIES = 4  # models, for modelling of models
_MOST_PLOTTED = 6  # columns of measurements
_MODEL_SIZES = ("model_length", "model_width", "model_depth", "model_mass")
_PLACES = ("x", "y")  # lengths that are not sizes
_ACTIONS = {
    "horizontal": ("horizontal force", "force"),
    "moment": ("moment", "moment"),
    "torsion": ("torsion", "moment"),
    "line_load": ("line load", "force per length"),
    "pressure": ("pressure", "pressure"),
    "surcharge": ("surcharge", "pressure"),
}
# Each quantity by a unit of it, and the process that sets its time.
_LAWS = (
    ("Length, and movement", "m", ""), ("Area", "m2", ""), ("Volume", "m3", ""), ("Velocity", "m/s", "dynamic"),
    ("Acceleration", "m/s2", "dynamic"), ("Mass", "kg", "dynamic"), ("Force", "kN", ""), ("Energy", "kN m", ""),
    ("Stress, and modulus", "kPa", ""), ("Strain, and rotation", "", ""), ("Mass density", "kg/m3", "dynamic"),
    ("Energy density", "kN m/m3", ""), ("Time (dynamic)", "s", "dynamic"), ("Time (diffusion)", "s", "diffusion"),
    ("Time (creep)", "s", "creep"), ("Frequency", "Hz", "dynamic"), ("Unit weight", "kN/m3", ""),
    ("Force per length", "kN/m", ""), ("Moment", "kN m", ""), ("Axial stiffness EA", "kN", ""),
    ("Bending stiffness EI", "kN m2", ""), ("Subgrade modulus", "kN/m3", ""), ("Seepage velocity", "m/s", "diffusion"),
    ("Seepage flow", "m3/s", "diffusion"), ("Coefficient of consolidation", "m2/s", "diffusion"),
)  # fmt: skip
CENTRIFUGE = {
    "g_level": quantity("g-level N", "number"),
    "speed": quantity("Speed", "speed"),
    "effective_radius": quantity("Effective radius", "length"),
    "viscosity": quantity("Viscosity of a pore fluid that unites the times", "viscosity"),
    "model_length": quantity("Length of the model", "movement"),
    "model_width": quantity("Width of the model", "movement"),
    "model_depth": quantity("Depth of the model", "movement"),
    "model_mass": quantity("Mass of the model", "mass"),
    "model_foundation": quantity("Size of its foundation", "movement"),
    "least_fitting_level": quantity("Least N that fits the machine", "number"),
    "most_fitting_level": quantity("Greatest N that fits it", "number"),
    "least_working_level": quantity("Least N within the limits on errors too", "number"),
    "most_working_level": quantity("Greatest N within them", "number"),
    "tube_diameter": quantity("Diameter of the tube", "movement"),
    "tube_wall": quantity("Wall of the tube", "movement"),
    "tube_axial_stiffness": quantity("EA that the tube stands for", "force"),
    "stability_number": quantity("Stability number su / γH", "number"),
    "critical_height": quantity("Critical height of the prototype", "length"),
    "failure_level": quantity("g-level at which the slope fails", "number"),
    "failure_speed": quantity("Speed at which it fails", "speed"),
    "radial_failure_level": quantity("That g-level, in the radial field", "number"),
    "radial_failure_speed": quantity("That speed, in the radial field", "speed"),
    "quantity": quantity("Quantity", "text"),
    "in_prototype": quantity("Prototype", "text"),
    "in_model": quantity("Model", "text"),
    "power": quantity("Power of N", "number"),
    "to_prototype": quantity("Prototype over model", "number"),
    "to_model": quantity("Model over prototype", "number"),
    "depth": quantity("Depth in the prototype", "length"),
    "stress_error": quantity("Error in stress", "share"),
    "group": quantity("Group", "text"),
    "at_one_g": quantity("Model at 1 g", "text"),
    "in_centrifuge": quantity("Model at N g", "text"),
}


def flight_summary(flight: Flight) -> dict[str, float]:
    """The g-level and the speed, and the size of the model."""
    summary = {"g_level": flight.level, "viscosity": flight.level * WATER_VISCOSITY}
    if flight.radius:
        summary |= {"effective_radius": flight.radius, "speed": speed_at(flight.level, flight.radius)}
    if flight.sides:
        summary |= dict(zip(_MODEL_SIZES, (*flight.sides, flight.mass), strict=True))
    return summary


def flight_tables(flight: Flight) -> dict[str, Table]:
    """The scaling laws, and the error in stress against depth."""
    powers = np.array([power_of(unit, time) for _, unit, time in _LAWS], dtype=float)
    laws = {
        "quantity": tuple(label for label, _, _ in _LAWS),
        "power": powers,
        "to_prototype": flight.level**powers,
        "to_model": flight.level**-powers,
    }
    note = "Seepage and diffusion are with the prototype's own pore fluid."
    tables = {"scaling_laws": Table("Scaling laws", laws, note=note)}
    ground = flight.plan.prototype
    if ground and flight.radius:
        shares = np.linspace(0, 1, _PROFILE_POINTS)
        errors = {"depth": shares * ground.depth, "stress_error": stress_errors(shares, flight.sides[2], flight.radius)}
        plot = Plot("profile", ("stress_error",), "depth")
        tables["stress"] = Table("Error in the model's vertical stress", errors, plot=plot)
    return tables


def _sizes(project: Project) -> Iterator[tuple[str, float, str]]:
    """The label, the value and the kind of each size of the foundation and of the ground."""
    if outline := getattr(project.foundation, "outline", None):
        for axis, extent in zip("xy", np.ptp(outline, axis=0), strict=True):
            yield f"Foundation: extent along {axis}", float(extent), "length"
    for given in inputs_of(project.foundation):
        is_own = given.location == given.family and given.family[-1] not in _PLACES
        if is_own and given.kinds in (("length",), ("movement",)) and isinstance(given.value, float) and given.value:
            label = "Foundation: " + " ".join(given.family).replace("_", " ")
            yield label, given.value, shown_kind(given.family[-1], given.kinds[0], project.report.units)
    for number, layer in enumerate(project.ground.layers, 1):
        yield f"Depth to the bottom of layer {number}", layer.bottom, "length"
    if project.ground.water_depth is not None:
        yield "Depth to the water", project.ground.water_depth, "length"


def _loads(project: Project) -> Iterator[tuple[str, float, str]]:
    """The same of each load case, unfactored."""
    cases = dict.fromkeys(load.case for load in project.loads)
    for case in cases:
        loads = [load for load in project.loads if load.case == case]
        within = f", {case}" if len(cases) > 1 else ""
        if total := sum(load.vertical or 0.0 for load in loads):
            yield f"Sum of the vertical forces{within}", total, "force"
        for key, (label, kind) in _ACTIONS.items():
            if largest := max(float(np.linalg.norm(getattr(load, key) or 0.0)) for load in loads):
                yield f"Largest {label}{within}", largest, kind


def model_table(project: Project, level: float, notes: Notes) -> Table:
    """What to build and how to load it. The rows differ in their units, so each value is written with its own."""
    rows = []
    for label, value, kind in (*_sizes(project), *_loads(project)):
        in_model = value / level ** power_of(KINDS[kind].stored, None)
        rows.append((label, notes.show(value, kind), notes.show(in_model, "movement" if kind == "length" else kind)))
    columns = {
        name: tuple(row[place] for row in rows) for place, name in enumerate(("quantity", "in_prototype", "in_model"))
    }
    note = "The loads are unfactored, and leave out the foundation's weight. Every other value is in model.toml."
    return Table(f"The model at {level:.6g} g", columns, note=note, headline=True)


def range_summary(fitting: Sequence[Flight], working: Sequence[Flight]) -> dict[str, float]:
    """The ends of each range of g-levels that is not empty."""
    summary = {}
    for name, flights in (("fitting", fitting), ("working", working)):
        if flights:
            summary[f"least_{name}_level"] = flights[0].level
            summary[f"most_{name}_level"] = flights[-1].level
    return summary


def series_table(flights: Sequence[Flight]) -> Table:
    """A few models, evenly spread over these."""
    rows = []
    for place in np.unique(np.linspace(0, len(flights) - 1, _SERIES).round().astype(int)):
        flight = flights[place]
        speed = speed_at(flight.level, flight.radius or 1)
        rows.append((flight.level, speed, *flight.sides, flight.mass, (flight.size or np.nan) / flight.level))
    names = ("g_level", "speed", *_MODEL_SIZES, "model_foundation")
    note = "All stand for the same prototype, so results that differ at its scale show an effect of size."
    return Table("A series for modelling of models", dict(zip(names, np.array(rows).T, strict=True)), note=note)


def tube_summary(tube: ModelTube) -> dict[str, float]:
    """The tube's sizes, and the EA that it stands for."""
    return {"tube_diameter": tube.diameter, "tube_wall": tube.wall, "tube_axial_stiffness": tube.axial_stiffness}


def measurements_table(measured: Measured) -> Table:
    """The measurements, drawn against their first column."""
    along, *fields = measured.columns
    plot = Plot("diagram", tuple(fields[:_MOST_PLOTTED]), along)
    return Table("The measurements, at the prototype's scale", measured.columns, plot=plot)


def _raised(name: str, power: Fraction) -> str:
    return name if power == 1 else f"{name}^{power}"


def _written(group: Group) -> str:
    powers = {factor.name: power for factor, power in group}
    numerator = " × ".join(_raised(name, power) for name, power in powers.items() if power > 0)
    divisors = [_raised(name, -power) for name, power in powers.items() if power < 0]
    if len(divisors) > 1:
        return f"{numerator} / ({' × '.join(divisors)})"
    return " / ".join([numerator, *divisors])


def _verdict(group: Group, spun: bool) -> str:
    power = distortion(group, spun)
    if power is None:
        return "similar if all others are"
    return f"not similar: × {_raised('N', power)}" if power else "similar"


def similitude_table(groups: Sequence[Group]) -> Table:
    """Each group, and what becomes of it in a model at 1 g and in a centrifuge."""
    rows = [(_written(group), _verdict(group, spun=False), _verdict(group, spun=True)) for group in groups]
    written, at_one_g, in_centrifuge = zip(*(rows or [("none", "", "")]), strict=True)
    return Table("Dimensionless groups", {"group": written, "at_one_g": at_one_g, "in_centrifuge": in_centrifuge})


def slope_summary(slope: ModelSlope, uniform: Circle, radial: Circle | None) -> dict[str, float]:
    """When the slope fails, in a uniform field and in the radial one."""
    level = slope.failure_level(uniform)
    summary = {"stability_number": 1 / uniform.load, "critical_height": level * slope.height, "failure_level": level}
    spin = slope.spin
    if spin and radial:
        level_at_toe = slope.failure_level(radial)
        summary["failure_speed"] = speed_at(level, spin.radius)
        summary["radial_failure_level"] = level_at_toe * spin.radius / spin.toe_radius
        summary["radial_failure_speed"] = speed_at(level_at_toe, spin.toe_radius)
    return summary


def slope_drawing(slope: ModelSlope, circle: Circle) -> Drawing:
    """The section, with depth down from the crest."""
    height = slope.height
    run = slope_run(height, slope.angle)
    left = circle.arc[0, 0] * height - height / 2
    right = circle.arc[-1, 0] * height + height / 2
    floor = height + slope.base
    clay = shape("layer", [(left, height), (0, height), (run, 0), (right, 0), (right, floor), (left, floor)], "Clay")
    arcs = [shape("slip circle", pair) for pair in pairwise((circle.arc * [1, -1] + [0, 1]) * height)]
    return Drawing("The slope, and its circle in a uniform field", "section", (clay, *arcs))


def record_of(test: CentrifugeTest, case: Case, drawings: dict[str, Drawing], notes: Notes) -> Record:
    """The whole result, with the scaled project as a file."""
    quantities = dict(CENTRIFUGE)
    if test.measured:
        quantities |= {heading: quantity(heading, "number") for heading in test.measured.columns}
    files = {}
    tables = {}
    if test.flight and test.project and test.scaled_project:
        tables["model"] = model_table(test.project, test.flight.level, notes)
        heading = f"# The model at {test.flight.level:.6g} g. Unit weights are those in flight.\n"
        files["model.toml"] = heading + as_toml(plain(test.scaled_project))
    plan = test.plan
    parts = {
        "cases": {"default": case},
        "project": plain(plan),
        "inputs": echo(plan, notes.units),
        "drawings": drawings,
    }
    return standalone(
        plan.title, "Plan of a centrifuge test", "centrifuge", notes, quantities, files=files, tables=tables, **parts
    )
