// Starts the page.

import { byId } from "./common/dom.js";
import { mountChecking } from "./page/checking.js";
import { mountDivider } from "./page/divider.js";
import { mountFiles, takeUpKeptWork } from "./page/files.js";
import { mountFrame } from "./page/frame.js";
import { mountOpening } from "./page/ground/opening.js";
import { mountSection } from "./page/ground/section.js";
import { mountPlan } from "./page/plan/plan.js";
import { carryRenames } from "./page/renaming.js";
import { mountRuns } from "./page/runs/runs.js";
import { accepted, start } from "./page/server.js";
import { mountShortcuts } from "./page/shortcuts.js";
import { mountVerdict } from "./page/verdict.js";
import { mountWelcome } from "./page/welcome.js";
import { project } from "./page/work.js";

mountFrame();
if (accepted(start)) {
  project.schema = start.schema;
  project.followUps.push(carryRenames);
  mountChecking();
  mountVerdict(byId("verdict"));
  mountDivider(byId("divider"));
  mountFiles();
  mountShortcuts();
  mountPlan(byId("plan"));
  mountSection(byId("section"));
  mountOpening();
  mountRuns();
  takeUpKeptWork();
  mountWelcome();
}
