import fc from "fast-check";
import { float } from "../../server/simulator/language/values";

// Random values that can cross between the game and a plugin.

export const float32 = fc.oneof(
  fc.integer({ min: 0, max: 2 ** 32 - 1 }).map((bits) => float(new Float32Array(Uint32Array.of(bits).buffer)[0])),
  fc.constantFrom(0, -0, Infinity, -Infinity, NaN, 16777217, 1048578, 2 ** -126, 3.4028235e38, 1e-10).map(float),
);
export const text = fc
  .oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...`"'[],\n\\%1+.😀é`) }))
  .map((one) => one.replaceAll("\0", ""));
export const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: "small" },
    fc.oneof(float32, text, fc.boolean(), fc.constant(undefined)),
    fc.array(tie("value"), { maxLength: 5 }),
    fc
      .array(fc.tuple(fc.oneof(text, fc.integer({ min: -9, max: 9 })), tie("value")), { maxLength: 4 })
      .map((pairs) => new Map(pairs)),
  ),
}));
