// What the tables say of each pile: its values along the shaft, and how it moves.

import { heading } from "../result.js";
import { dot, interpolated, numbersIn, plus } from "./space.js";

/** @import { Quantity, Result, Table } from "../result.js" */
/** @import { Follower } from "./foundation.js" */
/** @import { Piles, Shaft, Space, Vector } from "./space.js" */
/** @typedef {{ table: Table, spans: Map<string, number[]> | undefined }} Rows the first and last of each pile */
/** @typedef {{ name: string, title: string, quantity: Quantity, rows: Rows }} PileOption */

const NOT_RESULTS = ["x", "y", "depth", "length", "diameter"];
const USUAL = ["axial_force", "max_axial_force", "max_max_axial_force", "inclusion_force", "moment", "max_moment"];
const STILL = 1e-9; // a movement with no direction worth the name

/** @returns {Rows} */
function rowsOf(/** @type {Table} */ table, /** @type {string} */ key) {
  const names = table.columns[key];
  if (!Array.isArray(names)) return { table, spans: undefined };
  const spans = new Map();
  for (const [row, name] of names.entries()) spans.set(name, [spans.get(name)?.[0] ?? row, row]);
  return { table, spans };
}

export class Profiles {
  /** @type {Map<string, PileOption>} */
  options = new Map();
  /** @type {Rows[]} */
  #tables;

  /**
   * @param {Result} result
   * @param {Piles} piles
   * @param {Map<string, Table>} tables
   */
  constructor(result, piles, tables) {
    this.#tables = piles.tables.flatMap((name) => tables.get(name) ?? []).map((table) => rowsOf(table, piles.key));
    for (const rows of this.#tables) {
      const suffix = !rows.spans && piles.shafts.length > 1 ? `, of a typical ${piles.noun}` : "";
      for (const name of Object.keys(rows.table.columns)) {
        if (NOT_RESULTS.includes(name) || this.options.has(name) || !numbersIn(rows.table, name)) continue;
        const quantity = { ...result.quantities[name], label: result.quantities[name].label + suffix };
        this.options.set(name, { name, title: heading(quantity), quantity, rows });
      }
    }
  }

  chosen(/** @type {string} */ name) {
    const names = [name, `max_${name}`, name.replace(/^(max|min)_/, ""), ...USUAL, ...this.options.keys()];
    return names.map((one) => this.options.get(one)).find(Boolean);
  }

  /** The distances from a pile's head at which the tables have a row. */
  stations(/** @type {Shaft} */ shaft) {
    return this.#tables.flatMap(({ table, spans }) => {
      const [first, last] = spans ? (spans.get(shaft.name) ?? [0, -1]) : [0, table.length - 1];
      const depths = numbersIn(table, "depth")?.subarray(first, last + 1) ?? [];
      return [...depths].map((depth) => (depth - shaft.first) / shaft.slope);
    });
  }

  /**
   * A quantity against the distance from a pile's head. A table with one row for the pile gives one value.
   * @param {Shaft} shaft
   * @param {PileOption | undefined} option
   * @returns {((distance: number) => number) | undefined}
   */
  along(shaft, option) {
    if (!option) return undefined;
    const { table, spans } = option.rows;
    const span = spans ? spans.get(shaft.name) : [0, table.length - 1];
    const values = numbersIn(table, option.name);
    const depths = numbersIn(table, "depth");
    if (!span || !values) return undefined;
    if (!depths) return () => values[span[0]];
    return (distance) => interpolated(depths, values, shaft.first + shaft.slope * distance, span[0], span[1]);
  }

  /**
   * How a pile moves, against the distance from its head.
   * @param {Space} space
   * @param {Shaft} shaft
   * @param {Follower} follow
   * @returns {(distance: number) => Vector}
   */
  movement(space, shaft, follow) {
    const read = (/** @type {string[]} */ ...names) => {
      const along = this.along(shaft, names.map((name) => this.options.get(name)).find(Boolean));
      return along && ((/** @type {number} */ distance) => space.perMovement * along(distance));
    };
    const advance = read("inclusion_settlement", "settlement", "max_inclusion_settlement", "max_settlement");
    const towardX = read("deflection");
    const towardY = read("deflection_y");
    const head = follow(shaft.head);
    if (space.piles?.key === "name") {
      // Under a raft it is joined at its head, and shortens along itself.
      return (distance) => plus(head, shaft.axis, advance ? advance(distance) - advance(0) : 0);
    }
    if (space.piles?.key !== "pile") {
      return (distance) => [towardX?.(distance) ?? 0, towardY?.(distance) ?? 0, -(advance?.(distance) ?? 0)];
    }
    // A group's table has only the size of the deflection, so its direction is taken from the head's.
    const axial = plus([0, 0, 0], shaft.axis, dot(head, shaft.axis));
    const across = plus(head, axial, -1);
    const size = Math.hypot(...across);
    if (!towardX || size < STILL) return () => head;
    return (distance) => plus(axial, across, towardX(distance) / size);
  }
}
