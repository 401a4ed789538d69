import type { Code } from "../../language/code";
import { Routine, Run, type Steps } from "../../language/flow";
import { FatalError, HashMap, isNil, typeNameOf, type Value } from "../../language/values";
import type { Commands, Script } from "../types";
import { MOST_ELEMENTS } from "./arrays";

type Visit = (result: Value, item: Value, index: number) => Value | void;

/** Runs the block for each element, until `visit` gives a result. The collection may change meanwhile. */
function* each(code: Code, collection: Value[] | HashMap, visit: Visit, end: () => Value, counts = false): Steps {
  const pairs = collection instanceof HashMap ? [...collection.pairs.values()] : undefined;
  for (let index = 0; index < (pairs ?? (collection as Value[])).length; index++) {
    if (index > MOST_ELEMENTS) throw new FatalError("This loop does not end");
    const item = pairs ? pairs[index]![0] : (collection as Value[])[index];
    const variables = new Map<string, Value>().set("_x", item);
    if (counts) variables.set("_foreachindex", index);
    if (pairs) variables.set("_y", pairs[index]![1]);
    const verdict = visit(yield new Run(code, variables), item, index);
    if (verdict !== undefined) return verdict;
  }
  return end();
}

function* reversed(code: Code, items: Value[]): Steps {
  let last: Value;
  for (let index = items.length - 1; index >= 0; index = Math.min(index, items.length) - 1)
    last = yield new Run(code, new Map<string, Value>().set("_x", items[index]).set("_foreachindex", index));
  return last;
}

const loop = (...args: Parameters<typeof each>): Routine => new Routine(each(...args), true);

function holds(result: Value, script: Script): boolean {
  if (!isNil(result) && typeof result !== "boolean") script.complain(`Type ${typeNameOf(result)}, expected Bool`);
  return result === true;
}

export function filter(items: Value[], code: Code, script: Script, finish = (kept: Value[]): Value => kept): Routine {
  const kept: Value[] = [];
  return loop(
    code,
    items,
    (result, item) => void (holds(result, script) && kept.push(item)),
    () => finish(kept),
  );
}

export const loops: Commands = {
  binary: {
    forEach(code: Code, collection: Value[] | HashMap) {
      let last: Value;
      return loop(
        code,
        collection,
        (result) => void (last = result),
        () => last,
        true,
      );
    },
    forEachReversed: (code: Code, items: Value[]) => new Routine(reversed(code, items), true),
    apply(collection: Value[] | HashMap, code: Code) {
      const results: Value[] = [];
      return loop(
        code,
        collection,
        (result) => void results.push(result),
        () => results,
      );
    },
    count: (code: Code, items: Value[], script) => filter(items, code, script, (kept) => kept.length),
    findIf: (items: Value[], code: Code, script) =>
      loop(
        code,
        items,
        (result, _item, index) => (holds(result, script) ? index : undefined),
        () => -1,
      ),
  },
};
