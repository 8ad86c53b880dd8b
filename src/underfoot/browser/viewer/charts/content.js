// Turns a table with a plot into what a chart shows, as report/diagrams.py does for the report.

import { extent } from "./curves.js";

/** @import { Plot, Quantity, Result, Table } from "../result.js" */
/** @import { Band, Content, Curve, Panel } from "./chart.js" */
/** @typedef {Table & { plot: Plot }} Plotted */
/** @typedef {{ name: string, quantity: Quantity, columns: string[] }} Group one panel's: a column, or two sides of an envelope */

const DWARFING = 8; // times the peak of a curve that is too flat to be read beside it
const ONE_PATH = "branch"; // series of this name are the parts of one path, whose points are joined in their order
const SIDE = /^(max|min)_/;

/** @returns {Group[]} all that can be drawn, the plot's own first */
export function groupsOf(/** @type {Result} */ result, /** @type {Plotted} */ { columns, plot, keys }) {
  const names = [...new Set([...plot.fields, ...Object.keys(columns).filter((name) => !keys.includes(name))])];
  /** @type {Map<string, Group>} */
  const groups = new Map();
  for (const column of names.filter((name) => name !== plot.along && !Array.isArray(columns[name]))) {
    const sides = [`max_${column.slice(4)}`, `min_${column.slice(4)}`];
    const base = result.quantities[column.slice(4)];
    const paired = SIDE.test(column) && base && sides.every((side) => side in columns) && !(column.slice(4) in columns);
    const name = paired ? column.slice(4) : column;
    groups.set(name, { name, quantity: result.quantities[name], columns: paired ? sides : [column] });
  }
  return [...groups.values()];
}

/** @returns {Curve[]} a curve for each series */
function seriesOf(/** @type {Plotted} */ { columns, plot }, /** @type {string} */ column) {
  /** @type {Map<string, { along: number[], values: number[] }>} */
  const series = new Map();
  for (const [row, label] of /** @type {string[]} */ (columns[plot.series]).entries()) {
    const own = series.get(label) ?? { along: [], values: [] };
    own.along.push(Number(columns[plot.along][row]));
    own.values.push(Number(columns[column][row]));
    series.set(label, own);
  }
  const curves = [...series].map(([name, own]) => ({ name, ...own, marked: plot.marked.includes(name) }));
  if (plot.series !== ONE_PATH || !plot.marked.length) return curves;
  const onPath = (/** @type {unknown} */ _, /** @type {number} */ row) =>
    plot.marked.includes(String(columns[plot.series][row]));
  const [along, values] = [plot.along, column].map((name) =>
    /** @type {Float64Array} */ (columns[name]).filter(onPath),
  );
  return [...curves, { name: "Readings in their order", along, values, faint: true }];
}

/** The series that the greatest flattens, as rock does soil, if they are a third or more of them. */
function dwarfed(/** @type {Curve[]} */ curves) {
  const peaks = curves.map(({ values }) => Math.max(...extent([values]).map(Math.abs)));
  const low = curves.filter((_, place) => peaks[place] > 0 && DWARFING * peaks[place] < Math.max(...peaks));
  return 3 * low.length >= peaks.filter((peak) => peak > 0).length ? low : [];
}

/** @returns {Band[]} the layers of the result's section, if they are level and so the same at every place */
function layersOf(/** @type {Result} */ { drawings: { plan, section }, tables }) {
  // A site has no section, but it has the layers that are proposed for it.
  const { layer, bottom } = tables.layers?.columns ?? {};
  if (Array.isArray(layer) && bottom instanceof Float64Array) {
    return layer.map((label, row) => ({ from: bottom[row - 1] ?? 0, to: bottom[row], label }));
  }
  // A raked pile's depth may be measured along it.
  if (plan?.shapes.some(({ role }) => role === "rake")) return [];
  const shapes = section?.view === "section" ? section.shapes : [];
  const layers = shapes.filter(({ role }) => role === "layer" || role === "rigid base");
  const depths = layers.map(({ points }) => [...new Set(points.map(([, depth]) => depth))]);
  if (depths.some((own) => own.length > 2)) return [];
  return layers.map(({ label }, place) => {
    return { from: Math.min(...depths[place]), to: Math.max(...depths[place]), label: label.replace(/: [^:]*$/, "") };
  });
}

/**
 * @param {Result} result
 * @param {Plotted} table
 * @param {Group[]} groups those to draw
 * @param {Table[]} others whose values the axes must also cover
 * @returns {Content}
 */
export function contentOf(result, table, groups, others = []) {
  const { plot, columns } = table;
  const upright = plot.kind === "profile";
  const hasSides = groups.some((group) => group.columns.length > 1);
  const nameOf = (/** @type {string} */ column) =>
    hasSides ? (SIDE.test(column) ? (column.startsWith("max_") ? "Largest" : "Least") : "Value") : "";
  const numbers = (/** @type {Table} */ own, /** @type {string} */ name) =>
    /** @type {Float64Array} */ (own.columns[name] ?? []);
  // A number alone does not say that it is a pile's.
  const named = (/** @type {Curve} */ curve) =>
    /^\d+$/.test(curve.name) ? { ...curve, name: `${result.quantities[plot.series].label} ${curve.name}` } : curve;
  /** @type {Panel[]} */
  const panels = groups.map(({ name, quantity, columns: drawn }) => ({
    quantity,
    spread: plot.spread && upright,
    covers: extent(others.flatMap((other) => [name, ...drawn].map((column) => numbers(other, column)))),
    curves: drawn.flatMap((column) =>
      plot.series in columns
        ? seriesOf(table, column).map(named)
        : [{ name: nameOf(column), along: numbers(table, plot.along), values: numbers(table, column) }],
    ),
  }));
  const low = plot.spread && !upright && panels.length === 1 ? dwarfed(panels[0].curves) : [];
  if (low.length) {
    const { quantity } = panels[0];
    panels.push({
      quantity: { ...quantity, label: `${quantity.label}: the lower curves, enlarged` },
      curves: low,
      repeated: true,
    });
  }
  return {
    title: table.title,
    along: result.quantities[plot.along],
    panels,
    upright,
    rising: upright && plot.along === "height",
    shaded: !plot.series,
    bands: upright && plot.along === "depth" ? layersOf(result) : [],
  };
}
