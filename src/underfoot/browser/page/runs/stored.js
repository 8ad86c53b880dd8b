// Shows a stored result.json over the page, so that it cannot pass for a result of the open project.

import { fill, make } from "../../common/dom.js";
import { mountViewer } from "../../viewer/viewer.js";
import { accepted, ask, uploads } from "../server.js";
import { notice } from "../work.js";
import { decoded } from "./views.js";

const title = make("h2", { id: "stored-title" });
const stage = make("div", { className: "stored-stage" });
const close = make("button", { onclick: () => dialog.close() }, "Close");
const bar = make("div", { className: "stored-bar" }, title, close);
const dialog = make("dialog", { id: "stored", "aria-labelledby": title.id }, bar, stage);
const picker = make("input", { id: "result-file", type: "file", accept: ".json", hidden: true });
/** @type {import("../../viewer/scene.js").Scene | undefined} */
let scene;

export async function openStored(/** @type {File} */ file) {
  const [upload] = await uploads([file]);
  if (!upload) return notice.set(`${notice.value} Open it with: underfoot view`);
  const answer = await ask("stored", { content: upload.content });
  if (answer.refused) answer.faults[0].key = file.name;
  if (!accepted(answer)) return;
  const result = decoded(answer.view);
  fill(title, result.title, make("span", { className: "unit" }, ` · stored in ${file.name}`));
  if (!dialog.open) dialog.showModal();
  if (scene) scene.result.set(result);
  else scene = mountViewer(stage.appendChild(make("div")), result);
}

export function chooseStored() {
  picker.click();
}

export function mountStored() {
  picker.onchange = () => {
    const [file] = picker.files ?? [];
    if (file) openStored(file);
    picker.value = "";
  };
  document.body.append(picker, dialog);
}
