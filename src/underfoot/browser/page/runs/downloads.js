// The files of a run.

import { make } from "../../common/dom.js";
import { fileName } from "../work.js";

const VIEWER = "viewer.html";
const MAIN = new Map([
  ["report.html", "Report"],
  ["verification.html", "Report"],
  [VIEWER, "Viewer"],
  ["tables.xlsx", "Tables"],
  ["tables_us.xlsx", "Tables in US units"],
  ["result.json", "Result"],
  ["verification.json", "Result"],
  ["project.toml", "Project"],
]);
const UNLISTED = ["view.bin", "journal.jsonl"];

/** Links to the main files, and a list of the rest. */
export function downloadLinks(/** @type {import("./jobs.js").Run} */ run) {
  /** @type {string[]} */
  const files = [...run.state.files, ...(run.state.files.includes("result.json") ? [VIEWER] : [])];
  const stem = run.input ? fileName.value.replace(/\.toml$/i, "") : "underfoot";
  const prefix = run.task === "run" ? stem : `${stem}-${run.task}`;
  const link = (/** @type {string} */ name, /** @type {string} */ className) =>
    make("a", { className, href: `jobs/${run.job}/${name}`, download: `${prefix}-${name}` }, MAIN.get(name) ?? name);
  const main = [...MAIN.keys()].filter((name) => files.includes(name)).map((name) => link(name, "button"));
  const others = files.filter((name) => !MAIN.has(name) && !UNLISTED.includes(name));
  // Most are the workbook's sheets again, so the files that are nowhere else come first.
  others.sort((first, second) => Number(first.endsWith(".csv")) - Number(second.endsWith(".csv")));
  if (!others.length) return main;
  const summary = make(
    "summary",
    { className: "button" },
    `${run.task === "springs" ? "Spring" : "More"} files (${others.length})`,
  );
  const list = make(
    "div",
    {},
    others.map((name) => link(name, "")),
  );
  const menu = make("details", { className: "more-files" }, summary, list);
  menu.onkeydown = ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    summary.focus();
  };
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !menu.contains(relatedTarget)) menu.open = false;
  });
  return [...main, menu];
}
