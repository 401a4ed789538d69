import assert from "node:assert/strict";
import { linesOf } from "../server/text/lines";
import callbacks from "./cases/callbacks.json";
import handlers from "./cases/handlers.json";
import { isLoud, load, ROOT } from "./support/fixture";

// The cases are model-labelled, written after faults and idioms seen in public mods.
describe("cases", () => {
  for (const { id, files, expect, why } of [...handlers, ...callbacks]) {
    it(id, () => {
      const { service, findings } = load(files);
      const found = findings()
        .filter(isLoud)
        .map(
          ({ code, location: { file, start } }) =>
            `${file.slice(ROOT.length + 1)}:${linesOf(service.files.get(file)).position(start).line + 1} ${code}`,
        );
      assert.deepEqual(new Set(found), new Set(expect.map(({ file, line, code }) => `${file}:${line} ${code}`)), why);
    });
  }
});
