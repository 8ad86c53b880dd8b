"""What the validation scripts share: where the measurements are, their statistics, and the plot."""

import csv
import os
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

ROOT = Path(__file__).parents[1]
# The measurements belong to others, and are not part of the project.
DATA = Path(os.environ.get("UNDERFOOT_MEASUREMENTS", ROOT.parent / "shared" / "reference-data"))


class Scatter(NamedTuple):
    """Of predicted over measured."""

    count: int
    median: float
    least: float
    most: float
    log_deviation: float  # the standard deviation of its natural logarithm
    within: float  # the share that lies within a factor of 1.5


def rows_of(name):
    """The rows of a file of measurements, without its comments."""
    lines = (DATA / name).read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def scatter_of(predicted, measured):
    ratios = np.asarray(predicted) / np.asarray(measured)
    logs = np.log(ratios)
    within = np.mean(np.abs(logs) <= np.log(1.5))
    return Scatter(len(ratios), np.median(ratios), ratios.min(), ratios.max(), logs.std(ddof=1), within)


def plot(name, quantity, panels):
    """Writes docs/images/NAME.png. `panels` maps each title to its series, and each series to (predicted, measured)."""
    columns = min(len(panels), 4)
    rows = -(-len(panels) // columns)
    figure = Figure(figsize=(3.4 * columns, 3.5 * rows), layout="constrained")
    for number, (title, series) in enumerate(panels.items(), 1):
        axes = figure.add_subplot(rows, columns, number)
        values = np.concatenate([np.ravel(pair) for pair in series.values()])
        ends = np.array([values.min() / 1.5, values.max() * 1.5])
        axes.fill_between(ends, ends / 1.5, ends * 1.5, color="0.92")
        axes.loglog(ends, ends, color="0.4", linewidth=0.8)
        for (label, (predicted, measured)), marker in zip(series.items(), "os^Dv", strict=False):
            axes.plot(measured, predicted, marker, markersize=4, label=label)
        axes.set(title=title, xlabel=f"Measured {quantity}", ylabel=f"Predicted {quantity}", xlim=ends, ylim=ends)
        axes.legend(fontsize=8, loc="upper left")
    figure.savefig(ROOT / "docs" / "images" / f"{name}.png", dpi=100)
