import assert from "node:assert/strict";
import fc from "fast-check";
import { changeBetween } from "../../server/text/change";
import { Lines } from "../../server/text/lines";
import { SEED } from "../support/effort";

const text = fc
  .array(fc.constantFrom("a", "b", "\r", "\n", "a".repeat(100), "b".repeat(5000)))
  .map((all) => all.join(""));

describe("texts", () => {
  it("have lines that end in LF, CR or both", () => {
    const property = fc.property(text, (whole) => {
      const [lines, expected] = [new Lines(whole), whole.split(/\r\n?|\n/)];
      assert.deepEqual(
        expected.map((_, line) => lines.content(line)),
        expected,
      );
      assert.equal(lines.position(whole.length).line, expected.length - 1);
    });
    fc.assert(property, { seed: SEED });
  });

  it("differ in no more than what was replaced", () => {
    const property = fc.property(text, text, text, text, (head, cut, typed, tail) => {
      const [before, after] = [head + cut + tail, head + typed + tail];
      const { start, end } = changeBetween(before, after);
      const written = after.slice(start, end + after.length - before.length);
      assert.equal(before.slice(0, start) + written + before.slice(end), after);
      assert.ok(start >= head.length && end - start <= cut.length);
    });
    fc.assert(property, { seed: SEED });
  });
});
