"""The statistics of a study: drawing from distributions, and measuring what the runs show."""

import math

import numpy as np
from scipy.special import betaincinv, ndtr, ndtri

from underfoot.arrays import Floats

_LEAST_SHARE = 1e-16  # keeps the inverse of the normal distribution finite
_LEAST_POSITIVE = 1e-300  # stands for zero under a logarithm
FEWEST_RUNS = 3  # of a grid or a list, to judge an influence
FEWEST_SAMPLES = 10  # at random, for the same
_MOST_GROUPS = 40  # into which a continuous input is cut


def triangular(shares: Floats, least: float, mode: float, most: float) -> Floats:
    """The values of a triangular distribution at cumulative probabilities from 0 to 1."""
    span = most - least
    rising = least + np.sqrt(shares * (span * (mode - least)))
    falling = most - np.sqrt((1 - shares) * (span * (most - mode)))
    return np.where(shares * span < mode - least, rising, falling)


def normal(shares: Floats, mean: float, deviation: float, ends: Floats) -> Floats:
    """The values of a normal distribution, cut off at its two `ends`, at cumulative probabilities from 0 to 1."""
    low, high = ndtr((ends - mean) / deviation)
    uncut_shares = (low + shares * (high - low)).clip(_LEAST_SHARE, 1 - _LEAST_SHARE)
    return mean + deviation * ndtri(uncut_shares)


def lognormal(shares: Floats, mean: float, deviation: float, ends: Floats) -> Floats:
    """The values of a lognormal distribution, as for `normal`. The mean and deviation are those of the value itself."""
    log_deviation = math.sqrt(math.log1p((deviation / mean) ** 2))
    log_mean = math.log(mean) - log_deviation**2 / 2
    log_ends = np.log(np.maximum(ends, _LEAST_POSITIVE))
    return np.exp(normal(shares, log_mean, log_deviation, log_ends))


def interval(count: int, total: int) -> tuple[float, float]:
    """Clopper and Pearson's 95% interval for the probability of what happened in `count` of `total` runs."""
    low = float(betaincinv(count, total - count + 1, 0.025)) if count else 0.0
    high = float(betaincinv(count + 1, total - count, 0.975)) if count < total else 1.0
    return low, high


def _ranks(values: Floats) -> Floats:
    ordered = np.sort(values)
    return (np.searchsorted(ordered, values) + np.searchsorted(ordered, values, side="right")) / 2


def influence(draws: Floats, values: Floats, levels: bool, sampled: bool) -> tuple[float, float]:
    """The variance of the means at each level of an input, over the whole variance; and Spearman's correlation.

    An input without `levels` is cut by rank into groups. Both are zero if the values do not vary, and NaN if the
    runs cannot tell.
    """
    runs = len(values)
    if runs < (FEWEST_SAMPLES if sampled else FEWEST_RUNS) or not np.ptp(draws):
        return math.nan, math.nan
    if not np.ptp(values):
        return 0.0, 0.0
    ranks = _ranks(draws)
    labels = draws if levels else (ranks * min(_MOST_GROUPS, math.isqrt(runs)) / runs).astype(int)
    groups = np.unique(labels, return_inverse=True)[1]
    counts = np.bincount(groups)
    squares_between = (np.bincount(groups, values - values.mean()) ** 2 / counts).sum()
    share = float(squares_between / runs / values.var())
    if sampled and runs > len(counts):
        # By chance alone, the means of groups differ.
        share = max(0.0, 1 - (1 - share) * (runs - 1) / (runs - len(counts)))
    return share, float(np.corrcoef(ranks, _ranks(values))[0, 1])
