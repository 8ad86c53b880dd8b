"""The cone's methods against 28 load tests that Pooya Nejad and Jaksa (2017) compiled. Nothing is fitted to them.

Run `python validation/axial.py`. It prints predicted over measured, and draws docs/images/validation-axial.png.
"""

import math

import numpy as np
from scatter import plot, rows_of, scatter_of

import underfoot

# The source has neither weights nor water. These were fixed before any result was seen.
UNIT_WEIGHT = 19.0  # kN/m³
WATER_DEPTH = 0.0  # m
SETTLEMENT = 0.025  # m
METHODS = {"default": None, "unified": "unified", "lcpc": "lcpc", "koppejan": "koppejan"}
KINDS = ("closed", "open", "bored")
_BELOW = 20.0  # m of the tip's ground
_SQUARE = 0.02  # within which an area is that of a square with the listed perimeter


def kind_of(test):
    return "bored" if test["installation"] == "Bored" else test["end"].lower()


def layers_of(test, method):
    """A layer for each fifth of the shaft, then the tip's, which takes the friction ratio of the fifth above it."""
    embedded = float(test["embedded_m"])
    resistances = [float(test[f"qc{part}_kPa"]) for part in range(1, 6)]
    frictions = [float(test[f"fs{part}_kPa"]) for part in range(1, 6)]
    if test["fs4_suspect"] == "1":
        frictions[3] /= 3
    resistances.append(float(test["qc_tip_kPa"]))
    frictions.append(frictions[4] * resistances[5] / resistances[4])
    bottoms = [*(embedded * part / 5 for part in range(1, 6)), embedded + _BELOW]
    law = {"law": "cone", "method": method} if method else {"law": "cone"}
    common = {"unit_weight": UNIT_WEIGHT, "t_z": law, "q_z": law}
    return [
        {"bottom": bottom, "cone_resistance": resistance, "sleeve_friction": friction, **common}
        for bottom, resistance, friction in zip(bottoms, resistances, frictions, strict=True)
    ]


def section_of(test):
    """An open pile's listed area is its wall's. Its perimeter is inside plus outside, but not in the sheet of fs4."""
    area = float(test["base_area_m2"])
    perimeter = float(test["perimeter_m"])
    if test["end"] == "Open" and test["fs4_suspect"] == "1":
        diameter = perimeter / math.pi
        return {"diameter": diameter, "wall": (diameter - math.sqrt(diameter**2 - 4 * area / math.pi)) / 2}
    if test["end"] == "Open":
        wall = 2 * area / perimeter
        return {"diameter": perimeter / (2 * math.pi) + wall, "wall": wall}
    if abs(area / (perimeter / 4) ** 2 - 1) < _SQUARE:
        return {"diameter": perimeter / 4, "shape": "square"}
    section = {"diameter": perimeter / math.pi, "base_area": area}
    # A wall tells LCPC that the pile is of steel. Its thickness has no effect, since EA is given.
    return section | {"wall": 0.01} if test["material"] == "Steel" else section


def predicted_load(test, method, settlement):
    embedded = float(test["embedded_m"])
    pile = {
        "type": "pile",
        "length": embedded,
        "stick_up": float(test["length_m"]) - embedded,
        "axial_stiffness": float(test["EA_kN"]),
        "installation": test["installation"].lower(),
        **section_of(test),
    }
    project = underfoot.Project(
        ground={"water_depth": WATER_DEPTH, "layers": layers_of(test, method)},
        foundation=pile,
        loads=[{"settlement": settlement}],
        analysis={"model": "springs"},
    )
    return underfoot.analyse(project).cases["default"].summary["head_load"]


def compared():
    """For each method and kind of pile, rows of the test's number, the predicted load and the measured one."""
    points = rows_of("nejad_jaksa_axial_curves.csv")
    results = {}
    for test in rows_of("nejad_jaksa_axial_piles.csv"):
        curve = [(float(row["settlement_m"]), float(row["load_kN"])) for row in points if row["test"] == test["test"]]
        settlements, loads = np.array(curve).T
        settlement = min(SETTLEMENT, settlements[-1])
        measured = np.interp(settlement, np.maximum.accumulate(settlements), loads)
        for name, method in METHODS.items():
            if method != "unified" or kind_of(test) != "bored":
                row = (int(test["test"]), predicted_load(test, method, float(settlement)), measured)
                results.setdefault((name, kind_of(test)), []).append(row)
    return {key: np.array(rows) for key, rows in results.items()}


def scatter_for(results, method, kinds):
    rows = np.concatenate([results[method, kind] for kind in kinds if (method, kind) in results])
    return scatter_of(rows[:, 1], rows[:, 2])


def main():
    results = compared()
    groups = {"all": KINDS, "closed end, driven or bored": ("closed", "bored"), **{kind: (kind,) for kind in KINDS}}
    print("| Method | Piles | Tests | Median | Least | Most | Deviation of ln | Within 1.5 |")
    for method in METHODS:
        for name, kinds in groups.items():
            if any((method, kind) in results for kind in kinds):
                count, *figures, within = scatter_for(results, method, kinds)
                print(f"| {method} | {name} | {count} | {' | '.join(f'{one:.2f}' for one in figures)} | {within:.0%} |")
    for kind in KINDS:
        print(kind, {int(number): round(float(ours / theirs), 2) for number, ours, theirs in results["default", kind]})
    panels = {
        method: {kind: results[method, kind][:, 1:].T for kind in KINDS if (method, kind) in results}
        for method in METHODS
    }
    plot("validation-axial", "load (kN)", panels)


if __name__ == "__main__":
    main()
