"""Prints the tables of docs/verification/dias-simon.md: Dias and Simon's footing on each of the paper's two soils.

The argument is the refinement. 0.5, the coarse mesh, takes about four minutes. Any other gives the rows at 20° alone.
"""

import math
import sys
from pathlib import Path

import underfoot

REFINEMENT = float(sys.argv[1]) if len(sys.argv) > 1 else 0.5
PRESSURE = 150  # kPa
MENARD = 2500 / (2 / 3)  # kPa: E = EM/α, from the paper's Table 3
CORE = 1000  # kPa: about the modulus of Table 1's clay under the pad
TABLE_1 = underfoot.load(Path(__file__).with_name("dias-simon-solid.toml"))


def with_clay(project, **changes):
    clay, bearing = project.ground.layers
    return project.replace(ground=project.ground.replace(layers=[clay.replace(**changes), bearing]))


def with_part(project, name, **changes):
    part = getattr(project.foundation, name).replace(**changes)
    return project.replace(foundation=project.foundation.replace(**{name: part}))


def solved(project, degrees, **analysis):
    force = PRESSURE * 2.8**2
    angle = math.radians(degrees)
    loads = [{"vertical": force * math.cos(angle), "horizontal": force * math.sin(angle)}]
    if "model" not in analysis:
        analysis |= {"model": "solid", "refinement": REFINEMENT, "mesh_check": False}
    return underfoot.analyse(project.replace(loads=loads, analysis=analysis)).cases["default"]


def show(label, *cells):
    print("|", " | ".join([label, *(cell if isinstance(cell, str) else f"{cell:.1f}" for cell in cells)]), "|")
    sys.stdout.flush()


def row(label, project, degrees, **analysis):
    case = solved(project, degrees, **analysis)
    if case.status != "solved":
        show(label, case.reason)
        return
    summary = case.summary
    movements = [1000 * summary.get(name, 0) for name in ("settlement", "deflection")]
    if "model" in analysis:
        show(label, *movements, summary["max_axial_force"], summary.get("max_moment", 0))
        return
    inclusions = case.tables["inclusions"]
    rear, front = inclusions["max_moment"][:2]
    in_plane = inclusions["max_moment_x"][1]
    show(label, *movements, summary["max_axial_force"], front, rear, in_plane, f"{summary['construction_share']:.0%}")


def without_inclusions():
    """As in the paper, cores of soil stand in their place."""
    show("Without inclusions", "Settlement, mm")
    for label, project, modulus in (("Table 1", TABLE_1, CORE), ("Table 3", TABLE_3, MENARD)):
        case = solved(with_part(project, "inclusion", modulus=modulus), 0, interface="bonded")
        show(label, 1000 * case.summary["settlement"])
    # The solid's settlement leaves out that from the footing's own weight.
    weightless = TABLE_1.replace(foundation=TABLE_1.foundation.replace(unit_weight=None))
    case = solved(weightless, 0, model="simplified", block_friction="undrained")
    show("Step 2", 1000 * case.summary["unreinforced_settlement"])


TABLE_3 = with_clay(TABLE_1, material={"law": "elastic"}, modulus=MENARD)
MOMENTS = ("Front moment, kN·m", "Rear moment", "Front, toward x", "From construction")
show("Case", "Settlement, mm", "Deflection, mm", "Axial force, kN", *MOMENTS)
if REFINEMENT != 0.5:
    row("Table 1, 20°", TABLE_1, 20)
    row("Table 3, 20°", TABLE_3, 20)
    sys.exit()
for soil, project in (("Table 1", TABLE_1), ("Table 3", TABLE_3)):
    for degrees in (0, 10, 20, 30, 40):
        row(f"{soil}, {degrees}°", project, degrees)
for degrees in (0, 10, 20, 30):
    row(
        f"Five steps, {degrees}°",
        TABLE_1,
        degrees,
        model="simplified",
        block_friction="undrained",
        inclusion_head="free",
    )
without_inclusions()
show("Table 1 at 20°, with", "Settlement, mm", "Deflection, mm", "Axial force, kN", *MOMENTS)
row("Sides in contact", TABLE_1, 20, side_contact=True)
row("Smooth heads", with_part(TABLE_1, "inclusion", head_angle=0), 20)
row("Water table at 1 m", TABLE_1.replace(ground=TABLE_1.ground.replace(water_depth=1)), 20)
row("Pad 0.5 m wider all round", with_part(TABLE_1, "pad", overhang=0.5), 20)
row("Mohr-Coulomb pad", with_part(TABLE_1, "pad", material=None), 20)
