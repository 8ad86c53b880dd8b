"""The tables of a back-analysis, and the project with its fitted values."""

from itertools import compress, filterfalse

import numpy as np

from underfoot.analyses.common.fitted_inputs import RANGE, remarked_toml, scaled
from underfoot.analyses.load_test.build.fit import confused_pairs
from underfoot.arrays import Floats
from underfoot.mechanics.fitting.best_fit import BestFit, Standing
from underfoot.project.inputs import Input
from underfoot.project.project import Project
from underfoot.project.reading.load_test.notes import is_routine
from underfoot.results.parts import Table
from underfoot.units import System, display

_FIXED_BY_TEST = {
    Standing(half_matches=False, twice_matches=False): "yes",
    Standing(half_matches=False, twice_matches=True): "no: it may be much greater",
    Standing(half_matches=True, twice_matches=False): "no: it may be much less",
    Standing(half_matches=True, twice_matches=True): "no",
}
_OFFSET = "no: another offsets it"


def _offset(best: BestFit) -> list[tuple[int, int]]:
    """Pairs that the test cannot tell apart, and of which one at least would otherwise pass as fixed."""
    return [pair for pair in confused_pairs(best) if not best.unfixed[list(pair)].all()]


def _standings(best: BestFit) -> tuple[str, ...]:
    offset = {place for pair in _offset(best) for place in pair}
    return tuple(
        _OFFSET if place in offset and not any(standing) else _FIXED_BY_TEST[standing]
        for place, standing in enumerate(best.standings)
    )


def parameter_table(parameters: list[Input], best: BestFit, units: System) -> Table:
    """The intervals are those of the logarithms, so that none reaches zero."""
    shown = [display(given.kinds[0], units) for given in parameters]
    starts = np.array([np.max(given.value) * factor for given, (factor, _) in zip(parameters, shown, strict=True)])
    values = starts * np.exp(best.logarithms)
    half_widths = np.where((best.half_widths < RANGE) & ~best.unfixed, best.half_widths, np.nan)
    columns = {
        "parameter": tuple(given.key for given in parameters),
        "unit": tuple(unit for _, unit in shown),
        "start": starts,
        "fitted": np.where(best.unfixed, np.nan, values),
        "lower": values * np.exp(-half_widths),
        "upper": values * np.exp(half_widths),
        "fixed_by_test": _standings(best),
        "value_used": values,
    }
    note = "Of a pair of values, the larger is shown. A value that the test does not fix is left blank."
    if _OFFSET in columns["fixed_by_test"]:
        note += " Values that offset each other are shown, but hold only together."
    return Table("Fitted parameters", columns, ("parameter",), note=note, headline=True)


def moduli_table(
    loads: Floats, deflections: Floats, gradients: Floats, relative_lengths: Floats, shear_gradients: Floats
) -> Table:
    """For each reading, the n_h of linear springs, L/T, and the m* of Randolph's ground."""
    columns = {
        "load": loads,
        "deflection": deflections,
        "gradient": gradients,
        "relative_length": relative_lengths,
        "shear_gradient": shear_gradients,
    }
    note = "Secant values for each reading alone. T = (EI/n_h)^0.2, and m* is the gradient of G (1 + 3ν/4) with depth."
    return Table("Back-figured moduli", columns, note=note, headline=True)


def fitted_toml(project: Project, parameters: list[Input], best: BestFit | None) -> str:
    """The user's project with the fitted values, and a remark on each that the test does not fix."""
    written = scaled(project, parameters, best.logarithms if best else np.zeros(0))
    if any(map(is_routine, written.remarks)):
        # It holds the readings themselves, and every later run would warn of how their file was read.
        written = written.replace(remarks=tuple(filterfalse(is_routine, written.remarks)) or None)
    unfixed = list(compress(parameters, best.unfixed)) if best else []
    added = (f"The load test did not fix {given.key}: its value is only one of many that match." for given in unfixed)
    together = (
        f"The load test could not tell {parameters[first].key} from {parameters[second].key}: their values hold only "
        "together, and for a pile like the one tested."
        for first, second in (_offset(best) if best else ())
    )
    return remarked_toml(written, [*added, *together])
