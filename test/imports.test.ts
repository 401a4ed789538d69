import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { CHECKOUT } from "./support/disk";

const importsOf = (file) =>
  [...readFileSync(file, "utf8").matchAll(/from "(\.[^"]*)"/g)]
    .map(([, path]) => `${join(dirname(file), path)}.ts`)
    .filter(existsSync);

describe("imports", () => {
  for (const folder of ["server/analysis", "server/checks", "server/simulator", "runtime/catalog"]) {
    it(`go in no circle from ${folder}, not even those of types`, () => {
      const cleared = new Set();
      const visit = (file, way) => {
        assert.ok(!way.includes(file), [...way, file].map((one) => relative(CHECKOUT, one)).join(" > "));
        if (!cleared.has(file)) for (const next of importsOf(file)) visit(next, [...way, file]);
        cleared.add(file);
      };
      for (const name of readdirSync(join(CHECKOUT, folder), { recursive: true }))
        if (name.endsWith(".ts")) visit(join(CHECKOUT, folder, name), []);
    });
  }
});
