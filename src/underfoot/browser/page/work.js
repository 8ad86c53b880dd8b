// What the parts of the page share.

import { Signal } from "../common/signal.js";
import { Draft } from "./draft.js";

/** @import { Path } from "./paths.js" */
/** @import { Drawing } from "../viewer/result.js" */
/**
 * What the server says of the project as it now stands, besides its faults.
 * @typedef {object} Checked
 * @property {string[]} warnings
 * @property {Record<string, Drawing>} shapes the plan and the section in metres, if they can be drawn
 */

/** Its value is empty until a project is open. */
export const project = new Draft();

/** The name under which the project is saved. */
export const fileName = new Signal("project.toml");

/** The rows that are selected, in the tables and in the drawings alike, such as ["loads", 3]. */
export const selection = new Signal(/** @type {Path[]} */ ([]));

export const checked = new Signal(/** @type {Checked} */ ({ warnings: [], shapes: {} }));

/** The tab that shows. */
export const tab = new Signal("Ground");

/** A line for the user, above the work. Empty hides it. */
export const notice = new Signal("");

/** Whether the project has changed since the server last checked it, so that its faults and `checked` may be old. */
export const checking = new Signal(false);
