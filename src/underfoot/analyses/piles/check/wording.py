"""What a design on piles says of its own basis, so that its first page is not misread."""

from dataclasses import replace

import numpy as np

from underfoot.analyses.common.outcome import Outcome
from underfoot.analyses.common.verdict_tables import Row, table_of
from underfoot.analyses.piles.check.aashto import has_few_piles
from underfoot.analyses.piles.check.axial import Axial
from underfoot.analyses.piles.check.lateral import LATERAL
from underfoot.analyses.piles.check.subject import Subject
from underfoot.results.quantities import quantity
from underfoot.text import listed

_MOVEMENTS = {"Settlement": "settlement_limit", "Deflection": "deflection_limit", "Tilt": "tilt_limit"}
_MODEL_MATTERS = 1 / 3  # a utilisation in service, from which another model may give another verdict
_LIKE_CALCULATED = 2.0  # times the calculated capacity, either way
_QUANTITIES = {
    "pile_part": quantity("Part", "text"),
    "factor_row": quantity("Row", "text"),
    "phi_compression": quantity("φ in compression", "ratio"),
    "phi_tension": quantity("φ in tension", "ratio"),
}


def qualify_resistances(subject: Subject, outcome: Outcome) -> None:
    """Marks the limits that the project did not set, and the resistance that only a rigid pile would reach."""
    table = outcome.tables.get("design")
    if table is None:
        return
    notes = subject.notes
    defaults = {check: key for check, key in _MOVEMENTS.items() if key not in subject.design.model_fields_set}
    remarks = dict.fromkeys(defaults, " by default")
    if subject.members[0].pile.type != "caisson":
        remarks[LATERAL] = " if rigid"
    for name in outcome.tables.keys() & {"design", "checks"}:
        columns = outcome.tables[name].columns
        rows = zip(columns["check"], columns["resistance"], strict=True)
        cells = tuple(cell + remarks.get(check, "") for check, cell in rows)
        outcome.tables[name] = replace(outcome.tables[name], columns={**columns, "resistance": cells})
    used = dict(zip(table["check"], table["utilisation"], strict=True))
    if failing := [f"design.{key}" for check, key in defaults.items() if used.get(check, 0) > 1]:
        notes.warn(
            "A movement fails against a limit that is only our default, and not the code's. Give "
            f"{listed(failing)}, from what the structure can take."
        )
    if subject.is_group and (moved := [used[check] for check in _MOVEMENTS if check in used]):
        (notes.warn if max(moved) > _MODEL_MATTERS else notes.assume)(
            'A group\'s movements depend on the model. "springs" takes them from the t-z and p-y curves; "layered" '
            "adds the layers' moduli around the piles, and in soft ground may give two or three times as much. Run "
            "underfoot compare on this file, and design for the one whose stiffness you trust."
        )


def note_resistance_factors(subject: Subject, axial: Axial, outcome: Outcome) -> None:
    """Lists the φ of each layer that the piles meet."""
    factors = axial.layer_factors
    if factors is None:
        return
    notes = subject.notes
    notes.use("design", "resistance_factors")
    notes.warn(
        "AASHTO's resistance factors were found for its own methods. See that each layer's law suits the row that it "
        "takes in the table of resistance factors."
    )
    if has_few_piles(subject.design, len(subject.members)):
        notes.assume(
            f"So few piles cannot share a weak one's load, so each φ along the axis is multiplied by "
            f"{subject.rules.values['pile_phi_few']:g}. If they stand among others, set factors.pile_phi_few = 1."
        )
    tips = np.array([member.pile.length * member.cosine for member in subject.members])
    layers = subject.job.project.ground.layers
    tops = [0.0, *(layer.bottom for layer in layers[:-1])]
    rows: list[Row] = [
        {
            "pile_part": f"Shaft in layer {number + 1}",
            "factor_row": factors.shaft_rows[number],
            "phi_compression": float(factors.shaft[number]),
            "phi_tension": float(factors.tension[number]),
        }
        for number, (layer, top) in enumerate(zip(layers, tops, strict=True))
        if top < tips.max() and (layer.bottom > subject.job.pile.scour or layer is layers[-1])
    ]
    rows += [
        {
            "pile_part": f"Base in layer {number + 1}",
            "factor_row": factors.base_rows[number],
            "phi_compression": float(factors.base[number]),
            "phi_tension": 0.0,
        }
        for number in sorted(set(factors.layer_under(tips).tolist()))
    ]
    note = "The working takes the shaft's mean φ, in which each layer counts by its friction."
    if any(row["factor_row"] in ("driven-spt", "driven-beta") for row in rows):
        note += " The φ in compression of driven-spt and driven-beta is not confirmed."
    outcome.quantities |= _QUANTITIES
    outcome.tables["pile_resistance_factors"] = table_of("Resistance factors of the layers", rows, note)


def note_load_tests(subject: Subject, axial: Axial) -> None:
    measured = subject.design.load_tests
    if not measured:
        return
    notes = subject.notes
    notes.use("design", "load_tests")
    notes.assume(
        "The resistance in compression is from design.load_tests, of piles that are as long, as wide and installed as "
        "these, in the same ground. Tension, the block and every movement are still calculated."
    )
    calculated = float(np.mean([one.shaft + one.base for one in axial.limits[0]]))
    mean = float(np.mean(measured))
    if np.isfinite(calculated) and not calculated / _LIKE_CALCULATED <= mean <= calculated * _LIKE_CALCULATED:
        notes.warn(
            f"The mean of design.load_tests is {notes.show(mean, 'force')}, far from the calculated "
            f"{notes.show(calculated, 'force')}. Check the unit, and that the test piles are like these."
        )
