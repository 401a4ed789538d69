import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const forbid = (message, ...group) => ({ "no-restricted-imports": ["error", { patterns: [{ group, message }] }] });
const oneWay = "Imports point one way: client, server, runtime, native.";
const layers = "In the simulator, commands use the world, and the world uses the language.";

export default defineConfig(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  // An `sqf` template is a statement of its own.
  { rules: { "@typescript-eslint/no-unused-expressions": ["error", { allowTaggedTemplates: true }] } },
  {
    files: ["{client,server,runtime,bench}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["runtime/**"], rules: forbid(oneWay, "**/server/**", "**/client/**") },
  { files: ["server/**"], rules: forbid(oneWay, "**/client/**") },
  {
    files: ["server/{text,syntax,analysis,checks,workspace,features}/**"],
    rules: forbid("Analysis does no I/O and knows no protocol.", "node:fs*", "vscode*", "**/lsp/**", "**/disk/**"),
  },
  { files: ["server/simulator/language/**"], rules: forbid(layers, "**/world/**", "**/commands/*", "../commands") },
  { files: ["server/simulator/world/**"], rules: forbid(layers, "../commands", "../commands/**", "../../commands/**") },
);
