"""What a load test cannot tell, and how far the model is from it."""

from itertools import compress, filterfalse

import numpy as np

from underfoot.analyses.load_test.build.criteria import FAR, Interpretation
from underfoot.analyses.load_test.build.fit import LoadTest, confused_pairs
from underfoot.analyses.load_test.build.measured import FIRST_LOADING, Measured
from underfoot.analyses.load_test.build.overridden import never_read, sounding_over
from underfoot.mechanics.fitting.best_fit import BestFit
from underfoot.notes import Notes
from underfoot.project.reading.load_test.notes import is_routine
from underfoot.results.parts import Table
from underfoot.text import listed

_POOR = 0.1  # the error over the peak movement, above which the model misses the test
_CREEPING = 2e-3  # m for each tenfold of time: a usual limit in tests of anchors and micropiles
_NO_HYPERBOLA = 0.03  # the error in load over the greatest load, above which the readings are off Chin's line
_OFF_ZERO = 0.01  # of the greatest movement
_COARSE = 0.2  # of the greatest load: a step so large places a crossing only roughly


def sort_remarks(notes: Notes) -> None:
    """Notes of how the record was read are assumptions. Only doubts about it stay among the warnings."""
    for remark in filter(is_routine, notes.warnings):
        notes.assume(remark)
    notes.warnings[:] = filterfalse(is_routine, notes.warnings)


def _review_idle(test: LoadTest, best: BestFit, notes: Notes) -> set[str]:
    """Says why a parameter changes nothing. Returns the keys for which the project is the cause, and not the test."""
    kept_out = set()
    for given, idle in zip(test.parameters, best.idle, strict=True):
        cause = sounding_over(test, given) or (never_read(given, notes) if idle else "")
        if cause:
            notes.warn(cause)
        if idle and cause:
            kept_out.add(given.key)
        elif idle:
            notes.warn(
                f"The test says nothing about {given.key}: near the fitted value it does not change the response."
            )
    return kept_out


def review_parameters(test: LoadTest, best: BestFit, notes: Notes) -> None:
    """Warns of parameters that the test does not fix, and of a fit that did not end well."""
    keys = [given.key for given in test.parameters]
    kept_out = _review_idle(test, best, notes)
    for first, second in confused_pairs(best):
        notes.warn(
            f"The test cannot tell {keys[first]} from {keys[second]}: a change in one offsets the other. "
            "Fix one of them."
        )
    unfixed = [key for key in compress(keys, best.unfixed) if key not in kept_out]
    if unfixed:
        notes.warn(
            f"The test does not fix {listed(unfixed)} within a factor of two, so no fitted value is given. The case "
            "shown and fitted.toml use one of the many values that match: do not design with it, or with a capacity "
            "that rests on it."
        )
    limited = list(compress(keys, best.at_bound))
    if limited:
        notes.warn(f"The fit ran to the limit of {listed(limited)}, so its value is not a best fit. Check the model.")
    if not best.spare_readings:
        notes.warn("There are as many parameters as readings, so there are no confidence intervals.")
    if not best.converged:
        notes.warn("The fit stopped before it had converged. Start from other values, or fit fewer.")


def warn_if_missed(error: float, peak: float, notes: Notes) -> None:
    """`error` is the root mean square of the misfit in movement, and `peak` the greatest movement measured."""
    if error > _POOR * peak:
        notes.warn(
            f"The model misses the test by {error / peak:.0%} of its peak movement. Try other laws or parameters."
        )


def review_course(measured: Measured, holds: Table | None, notes: Notes) -> None:
    """Warns of readings that do not start from zero, and of a pile that was still creeping."""
    if abs(measured.zero) > _OFF_ZERO * measured.movements.max():
        notes.warn(
            f"The movement is {notes.show(measured.sign * measured.zero, 'movement')} before any load is put on. "
            "Capacities and residual movements count from there, but a model is fitted to the readings as they stand."
        )
    if holds is None or "creep" not in holds.columns:
        return
    creeping = np.flatnonzero((holds["creep"] > _CREEPING) & (np.array(holds["branch"]) == FIRST_LOADING))
    if len(creeping):
        notes.warn(
            f"Under {notes.show(holds['load'][creeping[0]], 'force')} the pile was still creeping, by "
            f"{notes.show(holds['creep'][creeping[0]], 'movement')} for each tenfold of time. Longer holds would give "
            "more movement, and lower capacities."
        )


def review_capacities(found: Interpretation, notes: Notes) -> None:
    """Warns of each capacity that the test did not measure, or measured roughly."""
    greatest = notes.show(found.greatest, "force")
    first = found.criteria[0]
    if not found.flexibility:
        notes.warn("Davisson's capacity needs the pile's stiffness. Give foundation.modulus or axial_stiffness.")
    elif not first.met:
        short = (first.line.offset + first.line.flexibility * found.loads - found.movements).min()
        notes.warn(
            f"The test stops {notes.show(short, 'movement')} short of Davisson's line, so it gives no Davisson's "
            f"capacity. It shows only that the pile carried {greatest}."
        )
    else:
        after = int(np.argmax(found.movements >= first.met[1]))
        lower, upper = found.loads[after - 1 : after + 1]
        if upper - lower > _COARSE * found.greatest:
            notes.warn(
                f"Davisson's line is crossed between readings that are far apart, at {notes.show(lower, 'force')} and "
                f"{notes.show(upper, 'force')}. Only the lower is known to be short of it."
            )
    if not (found.chin and found.hyperbola):
        return
    chin = notes.show(found.chin, "force")
    if found.chin > FAR * found.greatest:
        notes.warn(
            f"Chin's {chin} is an extrapolation far beyond the test: {found.chin / found.greatest:.2f} times the "
            f"greatest load, {greatest}. It was not measured. Do not design with it."
        )
    if found.hyperbola.misfit > _NO_HYPERBOLA or found.hyperbola.intercept <= 0:
        notes.warn(f"The readings do not follow a hyperbola, so Chin's {chin} means little.")
