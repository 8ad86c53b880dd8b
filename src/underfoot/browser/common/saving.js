// Hands the user a file.

import { make } from "./dom.js";

export function download(/** @type {string} */ name, /** @type {string} */ text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
}

/** As a PNG, which is named by the words. */
export function saveCanvas(/** @type {string} */ words, /** @type {HTMLCanvasElement} */ canvas) {
  const name = `${words.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.png`;
  make("a", { href: canvas.toDataURL(), download: name }).click();
}
