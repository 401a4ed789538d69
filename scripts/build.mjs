// Builds dist/. Without a C++ compiler the native libraries are left out, and checking still works.
import { build } from "esbuild";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { require as requireTypeScript } from "tsx/cjs/api";
import { buildNative, MissingTools } from "./native.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const load = (path) => requireTypeScript(`../${path}`, import.meta.url);
const read = (path) => readFileSync(path, "utf8");
const writeJson = (path, value) => writeFileSync(path, JSON.stringify(value, null, 2));

await build({
  absWorkingDir: process.cwd(),
  entryPoints: {
    cli: "server/cli/start.ts",
    "cli-main": "server/cli/main.ts",
    "cli-check": "server/cli/check-main.ts",
    extension: "client/extension.ts",
    "typescript-plugin": "client/typescript-plugin.ts",
    host: "runtime/host/main.ts",
    "debug-host": "runtime/debug/main.ts",
    standalone: "runtime/api/standalone.ts",
    testing: "server/testing/index.ts",
  },
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  // The CommonJS build of jsonc-parser hides its imports from a bundler.
  alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
  external: ["vscode", "esbuild", "typescript"],
  supported: { "dynamic-import": false },
  logLevel: "warning",
});

for (const [from, to] of Object.entries({
  "runtime/mod": "mod",
  "runtime/debug/mod": "debug-mod",
  "runtime/shared-mod": "shared-mod",
  "server/doctor/self-test": "self-test",
  "server/project/template": "template",
})) {
  rmSync(`dist/${to}`, { recursive: true, force: true });
  cpSync(from, `dist/${to}`, { recursive: true });
}

// One statement for each name, which is how `import` finds the names of a CommonJS module.
const names = Object.keys(load("runtime/api/standalone.ts").api);
writeFileSync(
  "dist/api.js",
  `const { api } = require("./standalone.js");\n${names.map((name) => `exports.${name} = api.${name};\n`).join("")}`,
);
const typeFiles = readdirSync("runtime/api").filter((name) => name.endsWith("types.ts"));
const types = typeFiles.map((name) => read(`runtime/api/${name}`)).join("\n");
writeFileSync("dist/api.d.ts", load("runtime/api/declarations.ts").declarations(types));
writeFileSync(
  "dist/testing.d.ts",
  `${read("server/testing/types.ts").replace("../../runtime/api/types", "./api.js")}
/** Starts the plugin project, mission or mod in a folder, by default the working one, in the simulator. */
export declare function simulate(folder?: string, options?: SimulationOptions): Promise<Simulation>;\n`,
);

// For new projects. As one file, since packers treat a folder with a package.json in it their own way.
const nodeTypes = ["@types/node", "undici-types"].flatMap((name) =>
  readdirSync(`node_modules/${name}`, { recursive: true })
    .filter((file) => /(\.d\.ts|^package\.json|^LICENSE)$/.test(file))
    .map((file) => [`${name}/${file.replaceAll("\\", "/")}`, read(`node_modules/${name}/${file}`)]),
);
writeFileSync("dist/node-types.json", JSON.stringify(Object.fromEntries(nodeTypes)));

mkdirSync("dist/syntaxes", { recursive: true });
writeJson("dist/intercept.schema.json", load("server/workspace/schema.ts").schema);
for (const [name, grammar] of Object.entries(load("syntaxes/grammars.ts")))
  writeJson(`dist/syntaxes/${name}.tmLanguage.json`, grammar);

try {
  buildNative();
} catch (error) {
  if (!(error instanceof MissingTools)) throw error;
  console.error(error.message);
}
if (process.argv.includes("--windows")) buildNative("win32");
