// Where files come in: the buttons #open and #open-site, and a drop anywhere on the page.

import { byId, make } from "../../common/dom.js";
import { notice, project, tab } from "../work.js";
import { addNamedFiles, isAsking, mountAsking, openProject } from "./project-files.js";
import { mountSite, openSite } from "./site.js";

const TABLE = /\.(csv|tsv|txt|xlsx?)$/i;

/** A hidden input, which hands over the files that are chosen in it. */
function picker(/** @type {string} */ id, /** @type {(files: File[]) => void} */ take, accept = "") {
  const input = make("input", { id, type: "file", accept, multiple: true, hidden: true });
  input.onchange = () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length) take(files);
  };
  document.body.append(input);
  return input;
}

/** Gives files to another part of the page, as if they were chosen there. */
function handTo(/** @type {Element | null | undefined} */ input, /** @type {File[]} */ files) {
  if (!(input instanceof HTMLInputElement) || files.length > 1) {
    notice.set(`Nothing was opened. Drop one file of that kind at a time, or with the project that names it.`);
    return;
  }
  const transfer = new DataTransfer();
  transfer.items.add(files[0]);
  input.files = transfer.files;
  input.dispatchEvent(new Event("change"));
}

/** A table goes to the sheet that it is dropped on, or else to that of the tab. On the Ground tab it is a site file. */
function importerFor(/** @type {EventTarget | null} */ target) {
  const input = "input[type='file']";
  const under = target instanceof Element ? target.closest(".sheet")?.querySelector(input) : null;
  return under ?? (project.isOpen && tab.value !== "Ground" ? document.querySelector(`#form .sheet ${input}`) : null);
}

function drop(/** @type {DragEvent} */ event) {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (!files.length || event.defaultPrevented) return;
  event.preventDefault();
  const has = (/** @type {RegExp} */ ending) => files.some(({ name }) => ending.test(name));
  const importer = files.every(({ name }) => TABLE.test(name)) && importerFor(event.target);
  if (isAsking()) addNamedFiles(files);
  else if (document.querySelector("#site[open]")) openSite(files);
  else if (document.querySelector("dialog:modal")) return;
  else if (has(/\.toml$/i)) openProject(files, () => openSite(files));
  else if (has(/\.dxf$/i)) handTo(document.getElementById("plan-file"), files);
  else if (has(/\.json$/i)) handTo(document.getElementById("result-file"), files);
  else if (importer) handTo(importer, files);
  else openSite(files);
}

export function mountOpening() {
  const projects = picker("project-file", openProject, ".toml,.csv,.tsv,.txt,.xlsx,.xls,.dxf");
  const sites = picker("site-file", openSite);
  const named = picker("named-files", addNamedFiles);
  byId("open").onclick = () => projects.click();
  byId("open-site").onclick = () => sites.click();
  mountAsking(() => named.click());
  mountSite();
  window.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  window.addEventListener("drop", drop);
}
