// Starts the viewer in a file of its own, which holds the result compressed and in base64.

import { byId } from "../common/dom.js";
import { unpacked } from "./result.js";
import { mountViewer } from "./viewer.js";

const letters = atob(byId("result").textContent ?? "");
const bytes = new Uint8Array(letters.length);
for (let place = 0; place < letters.length; place++) bytes[place] = letters.charCodeAt(place);
const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
mountViewer(byId("viewer"), unpacked(await new Response(stream).arrayBuffer()));
