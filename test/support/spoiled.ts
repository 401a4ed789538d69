import fc from "fast-check";
import { FULL, SEED } from "./effort";

/** The property holds in so many seeded runs, or `more` times as many at full effort. */
export const holding =
  (more) =>
  (runs, ...property) =>
    fc.assert(fc.property(...property), { seed: SEED, numRuns: FULL ? runs * more : runs });

const BYTES = [[], [0], [255, 255, 255, 255], [255, 255, 255, 127], "..\\"];

/** The bytes with up to three parts cut or replaced, by any byte or by one of `pieces`. */
export function spoiled(sound, pieces = BYTES) {
  const change = fc.record({
    at: fc.noBias(fc.nat(99_999)),
    cut: fc.constantFrom(0, 1, 1, 1, 4, 4, 1e6),
    insert: fc.oneof(fc.uint8Array({ minLength: 1, maxLength: 1 }), fc.constantFrom(...pieces)),
  });
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) =>
    changes.reduce((bytes, { at, cut, insert }) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), Buffer.from(insert), bytes.subarray(start + cut)]);
    }, Buffer.from(sound)),
  );
}
