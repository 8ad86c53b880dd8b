// The size of each unit that a heading offers, so that a cell can be read in it. No stored value depends on these.

const POUND = 4.4482216152605e-3; // kN
const FOOT = 0.3048; // m
const INCH = 0.0254; // m
const YEAR = 365.25; // days

// In kN, m, days, degrees and kg.
const SIZES = new Map(
  [
    { m: 1, cm: 0.01, mm: 0.001, ft: FOOT, in: INCH },
    { N: 0.001, kN: 1, MN: 1000, tf: 9.80665, lbf: POUND, kip: 1000 * POUND },
    { Pa: 0.001, kPa: 1, MPa: 1000, GPa: 1e6, bar: 100, psi: POUND / INCH ** 2, ksi: (1000 * POUND) / INCH ** 2 },
    { psf: POUND / FOOT ** 2, ksf: (1000 * POUND) / FOOT ** 2, tsf: (2000 * POUND) / FOOT ** 2 },
    { pcf: POUND / FOOT ** 3, kcf: (1000 * POUND) / FOOT ** 3, pci: POUND / INCH ** 3 },
    {
      s: 1 / 86400,
      min: 1 / 1440,
      hours: 1 / 24,
      day: 1,
      days: 1,
      weeks: 7,
      months: YEAR / 12,
      year: YEAR,
      years: YEAR,
    },
    { deg: 1, rad: 180 / Math.PI, kg: 1, tonnes: 1000 },
  ].flatMap((group) => Object.entries(group)),
);

function productOf(/** @type {string} */ factors) {
  return factors.split("·").reduce((product, factor) => {
    const [, name, power] = factor.normalize("NFKC").match(/^(\D+)(\d?)$/) ?? [];
    return product * (SIZES.get(name) ?? Number.NaN) ** Number(power || 1);
  }, 1);
}

/** That of a unit such as "kip·ft/rad", or NaN. */
export function sizeOf(/** @type {string} */ unit) {
  const [above, below] = unit.split("/");
  return productOf(above) / (below ? productOf(below) : 1);
}
