// The units of values that are typed together, as in "450, 600 mm".

const FIGURES = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const BARE = new RegExp(`^${FIGURES}$`);
const WITH_UNIT = new RegExp(String.raw`^${FIGURES}\s*([A-Za-z°%].*|1/[A-Za-z].*|['"′″’”])$`);

/** Whether a value is a number with no unit. */
export function isBare(/** @type {unknown} */ value) {
  return ["number", "string"].includes(typeof value) && BARE.test(String(value).trim());
}

/** The unit that is written after a number, or "". */
export function unitIn(/** @type {unknown} */ value) {
  return (typeof value === "string" && !isBare(value) && value.trim().match(WITH_UNIT)?.[1]) || "";
}

/**
 * As in prose, a bare number takes the next unit in its list or, failing that, the last.
 * @template Value
 * @param {Value[]} values
 * @returns {(Value | string)[]}
 */
export function sharingUnits(values) {
  const units = values.map(unitIn);
  return values.map((value, place) => {
    const unit = units.slice(place).find(Boolean) ?? units.findLast(Boolean);
    return unit && isBare(value) && Number(value) ? `${String(value).trim()} ${unit}` : value;
  });
}
