// Starts the viewer in a file of its own, which holds the result compressed and in base64.

import { byId, fill, make } from "../common/dom.js";
import { unpacked } from "./result.js";
import { mountViewer } from "./viewer.js";

const UNREADABLE =
  "The result in this file cannot be read. The file was cut short or changed, or the browser is too old.";

async function stored() {
  const letters = atob(byId("result").textContent ?? "");
  const bytes = new Uint8Array(letters.length);
  for (let place = 0; place < letters.length; place++) bytes[place] = letters.charCodeAt(place);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return unpacked(await new Response(stream).arrayBuffer());
}

const element = byId("viewer");
const result = await stored().catch(() => fill(element, make("p", { className: "viewer-failure" }, UNREADABLE)));
export const scene = result && mountViewer(element, result, { titled: true });
// In a notebook, the focus stays with the cell.
if (window === window.top) element.focus();
