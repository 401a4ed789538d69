import { build } from "esbuild";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { require as requireTypeScript } from "tsx/cjs/api";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const load = (path) => requireTypeScript(`../${path}`, import.meta.url);
const writeJson = (path, value) => writeFileSync(path, JSON.stringify(value, null, 2));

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

const { sqf, handlers } = load("syntaxes/grammars.ts");
mkdirSync("dist/syntaxes", { recursive: true });
writeJson("dist/intercept.schema.json", load("server/workspace/schema.ts").schema);
writeJson("dist/syntaxes/sqf.tmLanguage.json", sqf);
writeJson("dist/syntaxes/handlers.tmLanguage.json", handlers);
