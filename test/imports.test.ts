import assert from "node:assert/strict";
import { ESLint } from "eslint";
import { CHECKOUT } from "./support/disk";

describe("the linter", () => {
  const faultsOf = async (filePath, path) => {
    const [{ messages }] = await new ESLint({ cwd: CHECKOUT }).lintText(`export type * from "${path}";\n`, {
      filePath,
    });
    return messages.map(({ ruleId }) => ruleId).sort();
  };

  it("refuses an import that goes up a layer or in a circle, also of types", async () => {
    assert.deepEqual(await faultsOf("server/disk/new.ts", "../files/files"), []);
    assert.deepEqual(await faultsOf("server/disk/new.ts", "../workspace/codebase"), ["imports/layers"]);
    assert.deepEqual(await faultsOf("server/project/new.ts", "../simulator/session"), ["imports/layers"]);
    assert.deepEqual(await faultsOf("server/files/archives.ts", "./files"), ["imports/no-circle"]);
  });
});
