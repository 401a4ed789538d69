import type { ArrayNode, Node } from "../../syntax/sqf/tree";
import { marks, type ParamList, type Read } from "../facts";
import { basesOf, elementOf, isAny, unionOf } from "../types";
import { itemsOf, mapOptions, optionsOf, typed, typeOf, UNKNOWN, type Value } from "../values";
import { loop } from "./control-flow";
import type { Operation, Rule } from "./operation";

// The commands that read, test or change `_this`.

/** Takes one element. When it comes out of a `_this`, that body is told of the read. */
function element(source: Value, index: number, read: Omit<Read, "path">): Value {
  return mapOptions(source, (option) => {
    if (option.kind === "this" || option.kind === "argument") {
      const path = option.kind === "this" ? [index] : [...option.path, index];
      if (path.length > 2) return UNKNOWN;
      const recorded = { path, ...read };
      // After `if (...) then { _this = ... }`, the read may be of either.
      if (source.kind !== "either") option.body.reads.push(recorded);
      return { kind: "argument", body: option.body, path, read: recorded };
    }
    if (option.kind === "element" && option.index === undefined) return { ...option, index };
    const type = typeOf(option);
    return itemsOf(option)?.[index] ?? (basesOf(type).join() === "Array" ? typed(elementOf(type)) : UNKNOWN);
  });
}

/** The types of a filter such as `[0, objNull]`, which is the third entry of a `params` row. */
function filterOf({ walker }: Operation, row: Value, node: Node): Read["expects"] {
  const samples = itemsOf(itemsOf(row)?.[2] ?? UNKNOWN);
  if (!samples?.length || node.kind !== "array") return undefined;
  const type = unionOf(samples.map(typeOf));
  if (isAny(type) || basesOf(type).includes("Nothing")) return undefined;
  return { type, at: walker.span(node.items[2]!), defaultAt: walker.span(node.items[1]!) };
}

const sourceOf = ({ scope, left }: Operation): Value => left ?? scope.lookup("_this");

function paramList({ walker, node }: Operation, array: ArrayNode): ParamList {
  return {
    language: "sqf",
    at: walker.span({ start: array.start + 1, end: array.closed ? array.end - 1 : array.end }),
    entries: array.items.map((item) => walker.span(item)),
    keyword: node.kind === "unary" ? walker.span(node.operator) : undefined,
  };
}

const ALL_GIVEN: Value = { kind: "typed", type: "Boolean", status: { command: "params" } };

const params: Rule = (operation) => {
  const { walker, scope, node, right } = operation;
  const array = node.right;
  if (array.kind !== "array" || right.kind !== "array") return void (scope.open = true);
  const guarded = scope.place.guard !== undefined;
  const list = paramList(operation, array);
  let source = sourceOf(operation);
  if (array.items.length === 0 && source.kind === "this") source.body.emptyLists.push(list);
  right.items.forEach((row, index) => {
    const entry = array.items[index]!;
    const name = itemsOf(row)?.[0] ?? row;
    // An undefined macro may stand for any number of entries.
    if (entry.kind === "unknown") source = UNKNOWN;
    if (name.kind !== "text") return void (scope.open = true);
    const optional = scope.probing || name.value === "" || (itemsOf(row)?.length ?? 0) > 1;
    const expects = filterOf(operation, row, entry);
    const at = walker.span(entry.kind === "array" ? entry.items[0]! : entry);
    const value = element(source, index, {
      at,
      by: "params",
      list,
      name: name.value,
      optional,
      guarded,
      used: false,
      expects,
    });
    // What is not the event's own value may have been replaced by the default.
    const bound = optional && value.kind !== "argument" ? typed(expects?.type ?? "Any") : value;
    scope.declare(name.value.toLowerCase(), bound);
    walker.observe(scope, "declare", name.value, name.at, bound);
  });
  return ALL_GIVEN;
};

const param: Rule = (operation) => {
  const { walker, scope, node, right } = operation;
  const [index, fallback] = itemsOf(right) ?? [];
  if (index?.kind !== "number") return undefined;
  const optional = scope.probing || fallback !== undefined;
  const expects = filterOf(operation, right, node.right);
  const value = element(sourceOf(operation), index.value, {
    at: walker.span(node),
    by: "params",
    optional,
    guarded: scope.place.guard !== undefined,
    used: true,
    expects,
  });
  return optional && value.kind !== "argument" ? typed(expects?.type ?? "Any") : value;
};

const select: Rule = (operation) => {
  const { walker, scope, node, left, right } = operation;
  if (right.kind === "code") return loop(operation, right, left) && typed("Any[]");
  if (node.right.kind === "number" && Number.isInteger(node.right.value) && typeOf(left!) !== "Config") {
    return element(left!, node.right.value, {
      at: walker.span(node),
      by: "select",
      optional: scope.probing,
      guarded: scope.place.guard !== undefined,
      used: true,
    });
  }
  return undefined;
};

function markFlexible(value: Value | undefined): void {
  for (const option of value ? optionsOf(value) : []) {
    if (option.kind === "this") option.body.flexible = true;
    else if (option.kind === "argument") option.body.tested.push(option.path[0]!);
  }
}

const testsType: Rule = ({ left, right }) => void (markFlexible(left), markFlexible(right));

const changesArray: Rule = ({ walker, left, right }) => {
  for (const option of optionsOf(left ?? right)) {
    if (option.kind === "array") option.changed = true;
    else if (option.kind === "this") option.body.flexible = true;
    else if (option.kind === "argument") option.body.changed.push(option.path[0]!);
    else if (option.kind === "global") walker.recorder.facts.marks.add(marks.changed(option.key));
  }
  return undefined;
};

const CHANGERS = [
  "pushback",
  "pushbackunique",
  "append",
  "set",
  "resize",
  "insert",
  "deleteat",
  "deleterange",
  "reverse",
  "sort",
];
const TYPE_TESTS = [
  "typename",
  "isequaltype",
  "isequaltypeany",
  "isequaltypeall",
  "isequaltypearray",
  "isequaltypeparams",
];

export const argumentRules: Readonly<Record<string, Rule>> = {
  params,
  param,
  select,
  "#": select,
  count(operation) {
    const { left, right } = operation;
    if (!left && (right.kind === "this" || right.kind === "either")) markFlexible(right);
    else if (!left && right.kind === "argument") right.body.changed.push(right.path[0]!);
    return loop(operation, left, right) && typed("Number");
  },
  isnil({ walker, scope, node, right }) {
    if (right.kind === "text" && right.value[0] === "_")
      walker.observe(scope, "read", right.value, right.at, scope.lookup(right.value.toLowerCase()));
    else walker.recorder.namesGlobal(right);
    const key = right.kind === "text" ? right.value.toLowerCase() : undefined;
    if (key?.[0] === "_") walker.expectAbsent(scope, key);
    else if (key) walker.recorder.facts.marks.add(marks.optional(key));
    const tested =
      key === undefined
        ? walker.inline(right, scope, false, (inner) => {
            inner.probing = true;
            inner.place = { ...inner.place, atomic: walker.span(node.operator) };
          })
        : scope.lookup(key);
    if (!tested) walker.recorder.escape(right);
    for (const option of tested ? optionsOf(tested) : []) {
      if (option.kind === "this") option.body.flexible = true;
      else if (option.kind === "global") walker.recorder.facts.marks.add(marks.optional(option.key));
      else if (option.kind === "argument" && option.read) {
        option.read.optional = true;
        // An element of an element is nil too when the outer one is.
        for (const outer of option.path.length > 1 ? option.body.reads : [])
          if (outer.path.join() === String(option.path[0])) outer.optional = true;
      }
    }
    return typed("Boolean");
  },
  ...Object.fromEntries(CHANGERS.map((key) => [key, changesArray])),
  ...Object.fromEntries(TYPE_TESTS.map((key) => [key, testsType])),
};
