import assert from "node:assert/strict";
import { readPbo, writePbo } from "../server/project/pbo";

describe("PBO", () => {
  it("has the documented layout, and reads back", () => {
    const pbo = {
      prefix: "a\\b",
      files: new Map([
        ["A.txt", Buffer.from("1")],
        ["d\\b.txt", Buffer.from("22")],
      ]),
    };
    const bytes = writePbo(pbo);
    assert.equal(bytes.toString("latin1", 0, 33), `\0sreV${"\0".repeat(16)}prefix\0a\\b\0\0`);
    assert.equal(bytes.toString("latin1", bytes.length - 45, bytes.length - 20), `${"\0".repeat(21)}122\0`);
    assert.deepEqual(readPbo(bytes), pbo);
  });
});
