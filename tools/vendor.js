// Rebuilds the bundle of three.js, with its licence and its types.

import { copyFileSync, readFileSync } from "node:fs";
import { buildSync } from "esbuild";

const ENTRY = "tools/three.js";
const FOLDER = "src/underfoot/browser/vendor";
const { version } = JSON.parse(readFileSync("node_modules/three/package.json", "utf8"));

buildSync({
  entryPoints: [ENTRY],
  outfile: `${FOLDER}/three.js`,
  bundle: true,
  minify: true,
  format: "esm",
  banner: { js: `// Part of three.js ${version}, under the licence in three.LICENSE. Made by \`npm run vendor\`.` },
});
copyFileSync("node_modules/three/LICENSE", `${FOLDER}/three.LICENSE`);
// The entry only names exports, so it serves as the declaration too.
copyFileSync(ENTRY, `${FOLDER}/three.d.ts`);
