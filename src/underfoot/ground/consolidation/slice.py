"""Biot's equations across one uniform slice, exactly, for waves of pressure in the Laplace domain.

The movements are U along the wave, W downward, and Q, the volume of water that has passed downward. The stresses are
the shear τ, the total vertical stress σ (tension positive) and the excess pore pressure p.
docs/methods/consolidation-theory.md derives the terms.
"""

from dataclasses import dataclass

import numpy as np

from underfoot.arrays import Floats
from underfoot.ground.consolidation.laplace import Complexes

_ALONG, _DOWN, _WATER, _SHEAR, _NORMAL, _PORE = range(6)
_ENDLESS = 1e8  # wavenumber times thickness that stands for a half-space
_POLE = np.pi**2 / 4  # tanh √y / √y has its nearest pole at minus this
_CIRCLE = 0.25 * np.exp(2j * np.pi * np.arange(24) / 24)  # in distances to that pole
_NEAR = 0.02  # of that distance, within which differences are taken from the series
_TERMS = 9


@dataclass(frozen=True)
class Slice:
    """In m, kPa and days, with the mobilities and leakage of `Seepage`."""

    thickness: float
    shear_modulus: float
    oedometric_modulus: float
    vertical: float
    horizontal: float
    leakage: float

    @property
    def free(self) -> bool:
        return bool(np.isinf(self.vertical))

    def changes(self, wavenumbers: Floats, rates: Complexes) -> Complexes:
        """H in: state at the bottom − state at the top = H (their sum). The axes are 6, 6, wavenumber and s.

        H vanishes with the thickness and stays bounded as that grows, so neither thin nor thick slices lose digits.
        In a slice that drains freely, the rows and columns of the water are not to be used.
        """
        k = wavenumbers[:, None]
        shear, modulus = self.shear_modulus, self.oedometric_modulus
        storage = rates / (self.vertical * modulus) if not self.free else np.zeros_like(rates)  # s / cv
        escape = (self.horizontal * k**2 + self.leakage) / self.vertical if not self.free else k**2
        decay = storage + escape  # ξ², where pore pressure dies away as exp(−ξz)
        half = np.minimum(self.thickness, _ENDLESS / k) / 2
        c_k, c_kk, c_x, c_kx, c_kkx = _divided_differences(k**2, decay, half)
        t_kk = c_k + k**2 * c_kk
        t_kx = c_x + k**2 * c_kx
        t_kkx = c_kx + k**2 * c_kkx
        twist = 2 * shear * k
        changes = np.zeros((6, 6, *decay.shape), complex)

        # The part that is symmetric about the middle of the slice: it is squeezed.
        squeeze = (t_kk + storage * t_kkx) / modulus - k**2 * c_kk / shear
        changes[_DOWN, _ALONG] = twist * squeeze - k * c_k
        changes[_DOWN, _NORMAL] = squeeze
        changes[_DOWN, _PORE] = t_kx / modulus
        changes[_SHEAR, _ALONG] = twist * (k * c_k - changes[_DOWN, _ALONG])
        changes[_SHEAR, _NORMAL] = -changes[_DOWN, _ALONG]
        changes[_SHEAR, _PORE] = -twist * changes[_DOWN, _PORE]
        changes[_WATER, _ALONG] = changes[_SHEAR, _PORE]
        changes[_WATER, _NORMAL] = -changes[_DOWN, _PORE]
        if not self.free:
            changes[_WATER, _PORE] = -decay * c_x * self.vertical / rates

        # The antisymmetric part: it is sheared and bent.
        slide = t_kk / shear - k**2 * (c_kk + storage * c_kkx) / modulus
        changes[_ALONG, _DOWN] = twist * slide - k * c_k
        changes[_ALONG, _SHEAR] = slide
        changes[_ALONG, _WATER] = k * storage * c_kx
        changes[_NORMAL, _DOWN] = twist * (k * c_k - changes[_ALONG, _DOWN])
        changes[_NORMAL, _SHEAR] = -changes[_ALONG, _DOWN]
        changes[_NORMAL, _WATER] = -twist * changes[_ALONG, _WATER]
        changes[_PORE, _DOWN] = -changes[_NORMAL, _WATER]
        changes[_PORE, _SHEAR] = changes[_ALONG, _WATER]
        changes[_PORE, _WATER] = -storage * modulus * c_x
        return changes


def _divided_differences(squares: Floats, decays: Complexes, half: Floats) -> list[Complexes]:
    """c[K], c[K, K], c[X], c[K, X] and c[K, K, X] of c(x) = tanh(a √x) / √x, with K = k², X = ξ² and a = `half`."""
    start = squares * half**2
    reach = start + _POLE
    # Taylor's series about K, in powers of the distance over `reach`, by Cauchy's integral.
    series = np.fft.fft(_tanh_ratio(start + reach * _CIRCLE)).real[:, :_TERMS]
    series /= len(_CIRCLE) * abs(_CIRCLE[0]) ** np.arange(_TERMS)
    value, slope = series[:, :1], series[:, 1:2]
    distances = (decays * half**2 - start) / reach
    near = np.abs(distances) < _NEAR
    at_decay = _tanh_ratio(decays * half**2)
    divisors = np.where(near, 1, distances)
    first = (at_decay - value) / divisors
    second = (first - slope) / divisors
    rows = np.nonzero(near)[0]
    second[near] = np.polynomial.polynomial.polyval(distances[near], series[rows, 2:].T, tensor=False)
    first[near] = slope[rows, 0] + distances[near] * second[near]
    scale = half**2 / reach
    return [np.asarray(half * part) for part in (value, scale * slope, at_decay, scale * first, scale**2 * second)]


def _tanh_ratio(squares: Complexes) -> Complexes:
    roots = np.sqrt(squares)
    return np.asarray(np.tanh(roots) / roots)
