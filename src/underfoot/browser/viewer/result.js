// A result as the viewer holds it. report/viewer/packing.py writes it. Every value is in the units that are shown.

/** @typedef {Float32Array | Float64Array | string[]} Column NaN is a value that does not apply */
/** @typedef {{ label: string, kind: string, unit: string, downward: boolean, noise?: number }} Quantity less than `noise` is rounding */
/**
 * @typedef {object} Plot
 * @property {"contour" | "diagram" | "profile"} kind
 * @property {string[]} fields the columns that matter most
 * @property {string} along
 * @property {string} mesh
 * @property {string} series
 * @property {boolean} spread
 * @property {string[]} marked
 */
/**
 * @typedef {object} Table
 * @property {string} title
 * @property {number} length
 * @property {Record<string, Column>} columns
 * @property {string[]} keys the columns that say where a row is
 * @property {Plot | null} plot
 * @property {string} note
 * @property {Record<string, Quantity>} [quantities] of a stiffness matrix, in place of the result's
 * @property {Frame[]} [frames] of contours with a `series`, such as "model" or "time". It has no columns of its own
 */
/** @typedef {{ label: string, table: Table }} Frame one model's or one time's contours, with a mesh of their own */
/** @typedef {{ title: string, header: string[], rows: string[][], note: string }} Listing a table of text */
/**
 * @typedef {object} Case
 * @property {string} name
 * @property {"solved" | "no equilibrium"} status
 * @property {string} reason
 * @property {Record<string, number>} summary
 * @property {Listing[]} listings its values, points and equilibrium
 * @property {{ label: string, cells: [check: string, value: string, limit: string, verdict: string] }[]} limits
 * @property {Record<string, Table>} tables
 */
/** @typedef {{ role: string, points: number[][], label: string }} Shape */
/** @typedef {{ title: string, view: "plan" | "section" | "log" | "holes", shapes: Shape[] }} Drawing */
/**
 * @typedef {object} Thing
 * @property {"column" | "wall" | "footing" | "pile" | "caisson" | "inclusion"} kind
 * @property {string} name blank for a pile or a caisson that stands alone
 * @property {[table: string, column: string, text: string][]} mentions the cells that name it
 */
/**
 * @typedef {object} Result
 * @property {string} title
 * @property {string} subject
 * @property {string} model
 * @property {{ unit: string, perMetre: number }} length
 * @property {string[]} warnings
 * @property {string[]} assumptions
 * @property {string[]} method
 * @property {{ word: string, reason: string, tone: "good" | "bad" | "doubtful" | "plain" } | null} verdict
 * @property {Listing[]} headlines
 * @property {string[]} remarks on the headlines
 * @property {Listing[]} extremes the worst values of all cases
 * @property {Listing[]} inputs
 * @property {{ case: string, plot: string, task: string }} opening what to show first. Each may be blank
 * @property {Thing[]} things
 * @property {Record<string, Quantity>} quantities
 * @property {Case[]} cases
 * @property {Record<string, Table> | null} envelope
 * @property {Record<string, Table>} tables those that belong to no one case
 * @property {Record<string, Uint32Array>} meshes three rows of the table for each triangle
 * @property {Record<string, Drawing>} drawings
 * @property {import("./space/space.js").Space | string | null} space for the 3D view, or why it cannot be drawn
 */

const ARRAYS = { float32: Float32Array, float64: Float64Array, uint32: Uint32Array };
const HEAD = 8; // bytes that give the length of the JSON
const EXACT_DIGITS = 25; // after the last that is kept, to tell an exact half
const EVEN_HALF = /[02468]\.?50{24}$/;

/**
 * The arrays are views of the buffer, so that nothing is copied.
 * @returns {Result}
 */
export function unpacked(/** @type {ArrayBuffer} */ buffer) {
  const length = new DataView(buffer).getUint32(0, true);
  const text = new TextDecoder().decode(new Uint8Array(buffer, HEAD, length));
  return JSON.parse(text, (_, value) => {
    if (!Array.isArray(value?.$array) || typeof value.$array[1] !== "number") return value;
    const [type, offset, count] = /** @type {[keyof typeof ARRAYS, number, number]} */ (value.$array);
    return new ARRAYS[type](buffer, HEAD + length + offset, count);
  });
}

/** A quantity's label, with its unit. */
export function heading(/** @type {Quantity} */ { label, unit }) {
  return unit ? `${label} (${unit})` : label;
}

/** To some decimals, with an exact half going to the even digit as it does in Python. */
function fixed(/** @type {number} */ value, /** @type {number} */ decimals) {
  const exact = value.toFixed(decimals + EXACT_DIGITS);
  return EVEN_HALF.test(exact) ? exact.slice(0, -EXACT_DIGITS).replace(/\.$/, "") : value.toFixed(decimals);
}

/** To some significant figures, as `figure` in units.py. */
function figure(/** @type {number} */ value, figures = 4) {
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < 1e-4 || size >= 1e10)
    return value
      .toExponential(2)
      .replace(/\.?0*e/, "e")
      .replace(/([+-])(\d)$/, "$10$2");
  const text = fixed(value, Math.max(0, figures - 1 - Math.floor(Math.log10(size))));
  return text.includes(".") ? text.replace(/\.?0+$/, "") : text;
}

/**
 * A value as text without its unit, as the report words it (`number` in report/wording.py).
 * @param {number | string} value
 * @param {Quantity} quantity
 */
export function worded(value, { kind, noise = 0 }) {
  if (typeof value === "string") return value;
  if (Number.isNaN(value)) return "";
  const size = Math.abs(value);
  if (kind === "slope") return size > 1e-6 && size < 0.2 ? `1/${fixed(1 / size, 0)}` : figure(Number(fixed(value, 6)));
  // A utilisation that fails must not read as 1.00.
  if (kind === "ratio") return value > 1 && value < 1.005 ? fixed(Math.max(value, 1.001), 3) : fixed(value, 2);
  if (kind === "share") return figure(Number(fixed(value, 2)));
  if (size < noise) return "0";
  return kind === "length" && size >= 1 ? figure(Number(fixed(value, 3)), 12) : figure(value);
}

/** What a column of a table measures. */
export function quantityOf(/** @type {Result} */ result, /** @type {Table} */ table, /** @type {string} */ name) {
  return (table.quantities ?? result.quantities)[name];
}
