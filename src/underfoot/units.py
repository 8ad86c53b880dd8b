"""Units. Inside the package everything is in kN, m, kPa and days; angles are degrees in a project, radians after."""

import math
import re
from typing import Literal, NamedTuple

from underfoot.text import quoted

System = Literal["SI", "US"]
Dimension = tuple[int, int, int, int]  # powers of force, length, time and angle

_POUND = 4.4482216152605e-3  # kN
_FOOT = 0.3048  # m
_INCH = 0.0254  # m
GRAVITY = 9.80665  # m/s²
_KILOGRAM = 1e-3 / 86400**2  # kN·day²/m

_FORCES = {
    "n": 1e-3, "dan": 1e-2, "kn": 1.0, "mn": 1e3, "gn": 1e6, "kgf": GRAVITY / 1e3, "tf": GRAVITY, "tonf": GRAVITY,
    "lb": _POUND, "lbs": _POUND, "lbf": _POUND, "kip": 1e3 * _POUND, "kips": 1e3 * _POUND,
}  # fmt: skip
LENGTHS = {
    "mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3, "metre": 1.0, "metres": 1.0, "meter": 1.0, "meters": 1.0,
    "in": _INCH, "inch": _INCH, "inches": _INCH, "ft": _FOOT, "foot": _FOOT, "feet": _FOOT, "yd": 3 * _FOOT,
}  # fmt: skip
_PRESSURES = {
    "pa": 1e-3, "kpa": 1.0, "mpa": 1e3, "gpa": 1e6, "bar": 100.0, "bars": 100.0, "atm": 101.325,
    "psf": _POUND / _FOOT**2, "ksf": 1e3 * _POUND / _FOOT**2, "tsf": 2e3 * _POUND / _FOOT**2,
    "psi": _POUND / _INCH**2, "ksi": 1e3 * _POUND / _INCH**2,
}  # fmt: skip
_WEIGHTS = {
    "pcf": _POUND / _FOOT**3, "kcf": 1e3 * _POUND / _FOOT**3, "tcf": 2e3 * _POUND / _FOOT**3,
    "pci": _POUND / _INCH**3, "kci": 1e3 * _POUND / _INCH**3,
}  # fmt: skip
_TIMES = {
    "s": 1 / 86400, "min": 1 / 1440, "h": 1 / 24, "hour": 1 / 24, "hours": 1 / 24, "d": 1.0, "day": 1.0, "days": 1.0,
    "week": 7.0, "weeks": 7.0, "month": 365.25 / 12, "months": 365.25 / 12, "yr": 365.25, "year": 365.25,
    "years": 365.25,
}  # fmt: skip
_ANGLES = {
    "deg": 1.0, "degree": 1.0, "degrees": 1.0, "°": 1.0,
    "rad": 180 / math.pi, "radian": 180 / math.pi, "radians": 180 / math.pi, "mrad": 0.18 / math.pi,
}  # fmt: skip
_GROUPS: list[tuple[dict[str, float], Dimension]] = [
    (_FORCES, (1, 0, 0, 0)),
    (LENGTHS, (0, 1, 0, 0)),
    (_PRESSURES, (1, -2, 0, 0)),
    (_WEIGHTS, (1, -3, 0, 0)),
    (_TIMES, (0, 0, 1, 0)),
    (_ANGLES, (0, 0, 0, 1)),
    ({"plf": _POUND / _FOOT, "klf": 1e3 * _POUND / _FOOT}, (1, -1, 0, 0)),
    ({"kg": _KILOGRAM, "tonne": 1e3 * _KILOGRAM, "tonnes": 1e3 * _KILOGRAM}, (1, -1, 2, 0)),
    ({"hz": 86400.0}, (0, 0, -1, 0)),
    ({"rpm": 360 * 1440.0}, (0, 0, -1, 1)),
    ({"%": 0.01}, (0, 0, 0, 0)),
]
# A mass stands for its weight only in these customary units, as "g" and "t" alone mean too many things.
_DENSITIES = {
    "g/cc": GRAVITY, "gm/cc": GRAVITY, "g/cm3": GRAVITY, "gm/cm3": GRAVITY, "gr/cm3": GRAVITY, "g/ml": GRAVITY,
    "t/m3": GRAVITY, "tonne/m3": GRAVITY, "mg/m3": GRAVITY, "kg/dm3": GRAVITY, "kg/m3": GRAVITY / 1e3,
}  # fmt: skip
_CUSTOMARY_PRESSURES = {
    "kg/cm2": 10 * GRAVITY, "t/m2": GRAVITY, "tonne/m2": GRAVITY,
    "ton/ft2": _PRESSURES["tsf"], "tons/ft2": _PRESSURES["tsf"], "t/ft2": _PRESSURES["tsf"],
    "mh2o": GRAVITY, "mofwater": GRAVITY, "fth2o": _FOOT * GRAVITY, "ftofwater": _FOOT * GRAVITY,
    "feetofwater": _FOOT * GRAVITY,
}  # fmt: skip
_CUSTOMARY = {"unit weight": _DENSITIES, "pressure": _CUSTOMARY_PRESSURES, "modulus": _CUSTOMARY_PRESSURES}
_UNITS = {name: (factor, dimension) for group, dimension in _GROUPS for name, factor in group.items()}
_US_NAMES = {
    "lb", "lbs", "lbf", "kip", "kips", "in", "inch", "inches", "ft", "foot", "feet", "yd", "psf", "ksf", "tsf", "psi",
    "ksi", "plf", "klf", *_WEIGHTS,
}  # fmt: skip
# Letter case is free, except where it makes a prefix a thousand million times smaller or larger.
_AMBIGUOUS = ("mN", "mPa", "Mm")
_SUPERSCRIPTS = str.maketrans("⁻−¹²³⁴₂", "--12342")
_NUMBER = r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*(.*)"
_FACTOR = r"([A-Za-z°%]+)\^?(-?[1-6])?(?:\s*[*·⋅.\-]\s*(?=[A-Za-z])|\s+|$)"
_MARKS = str.maketrans({"′": "'", "’": "'", "″": '"', "”": '"', "−": "-"})
_DECIMAL = r"[0-9]+\.?[0-9]*|\.[0-9]+"
_FEET_AND_INCHES = (
    rf"(?P<sign>[-+]?)(?:(?P<feet>{_DECIMAL}) ?')?"
    rf"(?:(?(feet) ?-? ?)(?:(?P<inches>{_DECIMAL})|(?:(?P<whole>[0-9]+)[ -])?(?P<over>[0-9]+)/(?P<under>[1-9][0-9]?))"
    r' ?")?'
)
_CONCRETE_CLASS = r"(?:L?C ?|(?=[0-9]+/))([1-9][0-9]{1,2})(?:/[1-9][0-9]{1,2})?"
_LONGEST = 80  # characters of a quantity


class Kind(NamedTuple):
    """A kind of quantity: the unit it is stored in, and those it is shown in."""

    stored: str
    si: str
    us: str


KINDS = {
    "length": Kind("m", "m", "ft"),
    "movement": Kind("m", "mm", "in"),
    "area": Kind("m²", "m²", "ft²"),
    "second moment": Kind("m⁴", "m⁴", "in⁴"),
    "force": Kind("kN", "kN", "kip"),
    "force per length": Kind("kN/m", "kN/m", "kip/ft"),
    "moment": Kind("kN·m", "kN·m", "kip·ft"),
    "moment per length": Kind("kN·m/m", "kN·m/m", "kip·ft/ft"),
    "pressure": Kind("kPa", "kPa", "ksf"),
    "modulus": Kind("kPa", "MPa", "ksi"),
    "stress": Kind("kPa", "MPa", "psi"),
    "steel area": Kind("m²", "mm²", "in²"),
    "steel per width": Kind("m²/m", "mm²/m", "in²/ft"),
    "volume": Kind("m³", "m³", "yd³"),
    "compressibility": Kind("m²/kN", "m²/MN", "ft²/kip"),
    "unit weight": Kind("kN/m³", "kN/m³", "pcf"),
    "subgrade modulus": Kind("kN/m³", "kN/m³", "kcf"),
    "bending stiffness": Kind("kN·m²", "kN·m²", "kip·ft²"),
    "rotational stiffness": Kind("kN·m/rad", "kN·m/rad", "kip·ft/rad"),
    "angle": Kind("deg", "deg", "deg"),
    "rotation": Kind("rad", "mrad", "mrad"),
    "curvature": Kind("rad/m", "mrad/m", "mrad/ft"),
    "slope": Kind("", "", ""),
    "ratio": Kind("", "", ""),
    "share": Kind("", "%", "%"),
    "mass": Kind("kg", "kg", "kg"),
    "velocity": Kind("m/s", "m/s", "ft/s"),
    "diffusivity": Kind("m²/day", "m²/year", "ft²/year"),
    "permeability": Kind("m/day", "m/s", "ft/day"),
    "speed": Kind("rpm", "rpm", "rpm"),
    "viscosity": Kind("Pa·s", "Pa·s", "Pa·s"),
    "time": Kind("days", "days", "days"),
    "number": Kind("", "", ""),
    "text": Kind("", "", ""),
}


def parse_unit(unit: str) -> tuple[float, Dimension]:
    """The size and dimension of a unit. Whatever follows a slash is below the line."""
    size = 1.0
    powers = [0, 0, 0, 0]
    for number, part in enumerate(unit.translate(_SUPERSCRIPTS).replace("**", "^").split("/")):
        part = part.strip()
        if number and part.startswith("(") and part.endswith(")"):
            part = part[1:-1]
        if number and not part:
            raise _unknown(unit)
        while part and (number or part != "1"):
            match = re.match(_FACTOR, part)
            names = _names(match[1]) if match else []
            if not match or not names:
                raise _unknown(unit)
            sign = -1 if number else 1
            for name in names:
                factor, dimension = _UNITS[name]
                # Of names that are run together, only the last takes the exponent.
                power = sign * (int(match[2] or 1) if name is names[-1] else 1)
                size *= factor**power
                powers = [total + power * exponent for total, exponent in zip(powers, dimension, strict=True)]
            part = part[match.end() :]
    return size, (powers[0], powers[1], powers[2], powers[3])


def _names(word: str) -> list[str]:
    if word.startswith(_AMBIGUOUS):
        return []
    word = word.lower()
    if word in _UNITS:
        return [word]
    # A moment is often run together, as in kNm.
    return next(([force, word[len(force) :]] for force in _FORCES if word.removeprefix(force) in LENGTHS), [])


def _unknown(unit: str) -> ValueError:
    return ValueError(f"{quoted(unit)} is not a known unit.")


def _plain(unit: str) -> str:
    """One spelling for "Mg/m³", "mg/m^3" and "Mg m-3"."""
    unit = re.sub(r"\^|\*\*", "", unit.translate(_SUPERSCRIPTS).lower())
    return re.sub(r"[ .·⋅*]([a-z]+)-([23])$", r"/\1\2", unit).replace(" ", "")


def conversion(unit: str, kind: str) -> float:
    """What one of `unit` is in the stored unit of `kind`."""
    customary = _CUSTOMARY[kind].get(_plain(unit)) if kind in _CUSTOMARY else None
    if customary:
        return customary
    size, dimension = parse_unit(unit)
    stored, expected = parse_unit(KINDS[kind].stored)
    if dimension != expected:
        raise ValueError(f"{quoted(unit)} is not a unit of {kind}." if any(expected) else "this value takes no unit.")
    return size / stored


def _marked_inches(text: str) -> float | None:
    """The inches in a length as a US drawing gives it, such as 3'-6 1/2". None if it is not written so."""
    match = len(text) <= _LONGEST and re.fullmatch(_FEET_AND_INCHES, text.strip().translate(_MARKS).replace("''", '"'))
    if not match or not (match["feet"] or match["inches"] or match["over"]):
        return None
    fraction = int(match["over"]) / int(match["under"]) if match["over"] else 0.0
    inches = float(match["inches"] or match["whole"] or 0) + fraction
    # Either is a slip, as in 11/2" for 1 1/2".
    if fraction >= 1 or (match["feet"] and inches >= 12):
        return None
    return (-1 if match["sign"] == "-" else 1) * (12 * float(match["feet"] or 0) + inches)


def parse_quantity(text: str, kind: str) -> float:
    """Reads one number and one unit, or feet and inches by their marks. Nothing is ever evaluated."""
    shown = KINDS[kind]
    example = f'Write one number and one unit, such as "2.5 {shown.si}" or "2.5 {shown.us}".'
    if not shown.stored:
        example = "Write a plain number."
    if (inches := _marked_inches(text)) is not None:
        if shown.stored != "m":
            raise ValueError(f"{quoted(text)} is a length, in feet or inches. {example}")
        return inches * _INCH
    if kind == "stress" and (grade := re.fullmatch(_CONCRETE_CLASS, text.strip(), re.IGNORECASE)):
        # A lone figure, as in C30, is a cube strength in some countries.
        example = f'"{grade[1]} MPa"' if "/" in text else '"30 MPa" for C30/37'
        raise ValueError(f"{quoted(text)} is a class of concrete. Give its cylinder strength, as {example}.")
    match = re.fullmatch(_NUMBER, text.strip().replace("−", "-")) if len(text) <= _LONGEST else None
    if not match:
        raise ValueError(f"{quoted(text)} does not start with a number. {example}")
    if re.match(r",[0-9]", match[2]):
        raise ValueError(f"the comma in {quoted(text)} is ambiguous. Use a decimal point and no thousands separator.")
    if re.match(r"[^A-Za-z°%/]", match[2]) and not re.match(r"1\s*/", match[2]):
        raise ValueError(f"{quoted(text)} is not a number with a unit; sums are not worked out. {example}")
    try:
        return float(match[1]) * (conversion(match[2], kind) if match[2] else 1.0)
    except ValueError as error:
        raise ValueError(f"{error} {example}") from None


def display(kind: str, system: System) -> tuple[float, str]:
    """The factor from the stored value to the shown one, and the unit shown."""
    unit = KINDS[kind].si if system == "SI" else KINDS[kind].us
    return 1 / conversion(unit, kind), unit


def has_us_unit(kind: str) -> bool:
    """Whether the two systems show this kind of quantity differently."""
    return KINDS[kind].si != KINDS[kind].us


def is_us(text: str) -> bool:
    """Whether a unit, or a number with its unit, is in US customary units."""
    names = (name for word in re.findall(r"[A-Za-z]+", text) for name in _names(word))
    return any(name in _US_NAMES for name in names) or _marked_inches(text) is not None


def shown_kind(key: str, kind: str, system: System) -> str:
    """US practice gives a plan in feet, but a thickness or a tube's wall in inches."""
    is_thickness = "thickness" in key or key == "wall"
    return "movement" if system == "US" and kind == "length" and is_thickness else kind


def figure(value: float, digits: int = 4) -> str:
    """A number to a few significant figures, without an exponent over the range that engineers meet."""
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < 1e10:
        return f"{value:.{min(digits, 3)}g}"
    magnitude = math.floor(math.log10(abs(value)))
    decimals = max(0, digits - 1 - magnitude)
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def ratio(slope: float) -> str:
    """A small slope as engineers say it."""
    return f"1/{1 / abs(slope):.0f}" if 1e-6 < abs(slope) < 0.2 else figure(round(slope, 6))


def show(value: float, kind: str, system: System = "SI", digits: int = 4) -> str:
    """A stored value as text, with its unit."""
    if kind == "slope":
        return ratio(value)
    factor, unit = display(kind, system)
    return f"{figure(value * factor, digits)} {unit}".rstrip()
