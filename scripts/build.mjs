import { build } from "esbuild";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { require as requireTypeScript } from "tsx/cjs/api";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const load = (path) => requireTypeScript(`../${path}`, import.meta.url);

await build({
  absWorkingDir: process.cwd(),
  entryPoints: { cli: "server/cli/main.ts", extension: "client/extension.ts" },
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  // The CommonJS build of jsonc-parser hides its imports from a bundler.
  alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
  external: ["vscode"],
  logLevel: "warning",
});

writeFileSync("dist/intercept.schema.json", JSON.stringify(load("server/workspace/schema.ts").schema, null, 2));
