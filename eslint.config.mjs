import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import imports from "./scripts/import-rules.mjs";

const inside = (folder, names) => names.split(" ").map((name) => `${folder}/${name}`);

/** Each from the bottom up. docs/architecture.md says what the folders are for. */
const LAYERS = [
  ["runtime", "server", "client"],
  inside("runtime", "catalog wire api host debug"),
  inside(
    "server",
    "text syntax analysis checks files disk typescript workspace features lsp project simulator testing debug doctor cli",
  ),
  inside("server/simulator", "language world commands"),
];

export default defineConfig(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  // An `sqf` template is a statement of its own.
  { rules: { "@typescript-eslint/no-unused-expressions": ["error", { allowTaggedTemplates: true }] } },
  {
    files: ["{client,server,runtime,bench}/**/*.ts"],
    plugins: { imports },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "imports/layers": ["error", LAYERS],
      "imports/no-circle": "error",
    },
  },
  {
    files: ["server/{text,syntax,analysis,checks,files,workspace,features}/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { group: ["node:fs*", "vscode*", "**/disk/**"], message: "Analysis does no I/O and knows no protocol." },
          ],
        },
      ],
    },
  },
);
