"""Which instants of a course on consolidating ground are shown, and the words for them. Times are in days."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from underfoot.arrays import Flags, Floats
from underfoot.notes import Notes
from underfoot.results.parts import Quantity, Table
from underfoot.results.quantities import quantity
from underfoot.units import figure

PEAKS = {
    "peak_case": quantity("Case", "text"),
    "peak_quantity": quantity("Quantity", "text"),
    "reported_value": quantity("In the summary", "text"),
    "peak_value": quantity("Peak", "text"),
    "peak_time": quantity("Time of the peak", "time"),
}
_YEAR = 365.25
_MANY_DAYS = 2 * _YEAR  # a course this long is told in years
_DIGITS = range(3, 13)  # of a time, which has the fewest that tell it from the others
_FORCES = ("moment", "pressure", "shear")  # whose peaks are told
_HIGHER = 0.02  # of the reported value, by which a peak passes it
_NOTICED = 0.005  # of the greatest force of its kind, by which it does so too
_ROUNDING = 1e-3  # kN and m: a force that is no force
_FEW_CASES = 3  # which each have all their peaks listed


class Peak(NamedTuple):
    """A value of the summary that was higher at an earlier instant."""

    name: str
    force: str  # one of _FORCES
    instant: int
    time: float
    value: float
    reported: float


def time_words(time: float, longest: float, digits: int = 4) -> str:
    """In years from the first on, if the course is long or lasts just one."""
    if time >= _YEAR and (longest >= _MANY_DAYS or time == longest == _YEAR):
        number, unit = figure(time / _YEAR, digits), "year"
    else:
        number, unit = figure(time, digits), "day"
    return f"{number} {unit}{'' if number == '1' else 's'}"


def peaks_of(course: Table) -> list[Peak]:
    """`course` is the table against time, whose last row the summary shows."""
    peaks = []
    for force in _FORCES:
        names = [name for name in course.columns if name.startswith("max_") and force in name]
        least = max([_ROUNDING, *(_NOTICED * course[name].max() for name in names)])
        for name in names:
            instant = int(course[name].argmax())
            value, reported = course[name][[instant, -1]].tolist()
            if value - reported > max(_HIGHER * reported, least):
                peaks.append(Peak(name, force, instant, float(course["time"][instant]), value, reported))
    return peaks


def peaks_table(peaks: Mapping[str, Sequence[Peak]], quantities: Mapping[str, Quantity], notes: Notes) -> Table:
    """`peaks` go by their cases. The values are text, since their units differ."""
    rows = [(case, peak) for case, own in peaks.items() for peak in own]
    title = "Peaks at earlier times"
    if len(peaks) > _FEW_CASES:
        title += ", each in the case where it is highest"
        names = dict.fromkeys(peak.name for _, peak in rows)
        rows = [max((row for row in rows if row[1].name == name), key=lambda row: row[1].value) for name in names]
    columns = {
        "peak_case": tuple(case for case, _ in rows),
        "peak_quantity": tuple(quantities[peak.name].label for _, peak in rows),
        "reported_value": tuple(notes.show(peak.reported, quantities[peak.name].kind) for _, peak in rows),
        "peak_value": tuple(notes.show(peak.value, quantities[peak.name].kind) for _, peak in rows),
        "peak_time": np.array([peak.time for _, peak in rows]),
    }
    return Table(title, columns, headline=True)


def load_steps(times: Floats, factors: Floats) -> list[int]:
    """The instants just before a sudden change of load. `factors` has a row for each instant."""
    changes = np.diff(factors, axis=0).any(axis=1)
    return np.flatnonzero(changes & (np.diff(times) == 0)).tolist()


def needed_frames(course: Table, peaks: Sequence[Peak], steps: Sequence[int], at_events: Flags) -> list[int]:
    """The instants that the contours should show, with the most telling first."""
    moments = [course[name] for name in ("max_sagging_moment", "max_hogging_moment") if name in course.columns]
    worst = [int(np.max(moments, axis=0).argmax())] if moments else []
    sides = [instant for step in steps for instant in (step + 1, step)]
    # Where nothing jumps, an event may still have two instants, for another case's sake.
    events = np.flatnonzero(at_events & (np.diff(course["time"], append=np.inf) > 0)).tolist()
    return list(dict.fromkeys([len(course) - 1, *worst, *(peak.instant for peak in peaks), *sides, *events]))


def filled(chosen: Sequence[int], times: Floats, count: int) -> list[int]:
    """In order, with the widest gaps halved until there are `count`. The steps lengthen as the settlement slows."""
    instants = list(chosen)
    while len(instants) < count:
        gaps = np.abs(np.arange(len(times))[:, None] - instants).min(axis=1)
        gaps[np.isin(times, times[instants])] = 0
        if not gaps.any():
            break
        instants.append(int(gaps.argmax()))
    return sorted(instants)


def frame_labels(instants: Sequence[int], times: Floats, peaks: Sequence[Peak], steps: Sequence[int]) -> list[str]:
    """No two are alike."""
    shown = set(times[list(instants)].tolist())
    for digits in _DIGITS:
        words = {time: time_words(time, times[-1], digits) for time in shown}
        if len(set(words.values())) == len(shown):
            break
    labels = []
    for instant in instants:
        parts = [words[times[instant]]]
        if instant in steps or instant - 1 in steps:
            parts.append(f"{'before' if instant in steps else 'after'} the load step")
        if forces := dict.fromkeys(peak.force for peak in peaks if peak.instant == instant):
            parts.append(f"peak of {' and '.join(forces)}")
        labels.append(", ".join(parts))
    return labels
