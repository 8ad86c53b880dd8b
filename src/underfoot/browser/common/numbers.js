// Numbers as text, and the round values of an axis.

/**
 * A number to some significant figures. One that does not apply is empty.
 * @param {number} value
 */
export function figure(value, figures = 4) {
  if (Number.isNaN(value)) return "";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) return value.toExponential(Math.min(figures, 3) - 1);
  const wholeDigits = size < 1 ? 0 : Math.floor(Math.log10(size)) + 1;
  return (value + 0).toLocaleString("en-US", { maximumSignificantDigits: Math.max(figures, wholeDigits) });
}

/**
 * The least step of 1, 2 or 5 times a power of ten that is no smaller than `least`.
 * @param {number} least
 */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - 1e-9)) ?? 10);
}

/**
 * Round values from `low` to `high`, in no more than `count` steps.
 * @param {number} low
 * @param {number} high
 * @param {number} count
 */
export function ticks(low, high, count) {
  if (!(high > low) || !Number.isFinite(high - low)) return [low];
  const step = roundStep((high - low) / Math.max(count, 1));
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, number) => Number(((first + number) * step).toPrecision(12)));
}
