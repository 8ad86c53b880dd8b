// Reads a JSON list of [TeX, whether it is displayed], and writes the list of their HTML. Bad TeX ends it with an error.

import { readFileSync } from "node:fs";
import katex from "katex";

const equations = JSON.parse(readFileSync(0, "utf8"));
try {
  const typeset = equations.map(([tex, displayMode]) => katex.renderToString(tex, { displayMode, strict: "error" }));
  process.stdout.write(JSON.stringify(typeset));
} catch (error) {
  process.stderr.write(error.message);
  process.exitCode = 1;
}
