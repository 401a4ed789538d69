import { functionRegistrars } from "../registrars";
import { concatenate, constantOf, format, isStringValue } from "../strings";
import { basesOf, isAny } from "../types";
import { BOOLEAN_LITERAL, itemsOf, mapOptions, NOTHING, typed, typeOf, UNKNOWN, type Value } from "../values";
import { recordSites } from "./sites";
import type { Operation, Rule } from "./walker";

// The commands that make code, name it and run it.

function script({ walker }: Operation, path: Value | undefined): Value {
  return mapOptions(path ?? UNKNOWN, (option) => {
    const constant = constantOf(option);
    walker.recorder.understood(option);
    return constant ? { kind: "file", path: constant, from: walker.recorder.facts.file } : typed("Code");
  });
}

/** How many values `params` finds in these arguments, which is one if they are no array. */
export function countOf(args: Value): number | undefined {
  const type = typeOf(args);
  return itemsOf(args)?.length ?? (isAny(type) || basesOf(type).includes("Array") ? undefined : 1);
}

function run({ walker }: Operation, callee: Value, args: Value): void {
  if (args.kind === "this") {
    args.body.forwards.push(callee);
    walker.recorder.refer(callee, { kind: "forward", from: args.body });
  } else {
    walker.recorder.escape(args);
    walker.recorder.refer(callee, { kind: "call", count: countOf(args) });
  }
}

function defineNamed({ walker }: Operation, name: Value | undefined, value: Value | undefined): Value | undefined {
  const constant = constantOf(name);
  if (!constant || !value || !isStringValue(name!)) return undefined;
  walker.recorder.understood(name);
  walker.recorder.define(constant, name.at, value);
  return NOTHING;
}

/** What CBA's `PREP` calls, with `[path, name]`. */
const COMPILERS = new Set(["cba_fnc_compilefunction", "slx_xeh_compile_new"]);

/** Missions wrap `compile` in a helper of their own, which takes a block, a script's path or that path's parts. */
function compiledByHelper(operation: Operation, args: Value): Value | undefined {
  if (args.kind === "code") return args;
  const parts = (itemsOf(args) ?? [args]).map(constantOf);
  if (parts.includes(undefined) || !/\.sqf$/i.test(parts.at(-1) ?? "")) return undefined;
  return { kind: "file", path: parts.join("\\"), from: operation.walker.recorder.facts.file };
}

const isConstant = (value: Value): boolean =>
  value.kind === "text" || value.kind === "number" || value === BOOLEAN_LITERAL;

const call: Rule = (operation) => {
  const { walker, scope, node, left, right } = operation;
  const inlined = walker.inline(right, scope, false, (inner) => left && inner.declare("_this", left));
  if (inlined) return inlined;
  const args = left ?? scope.lookup("_this");
  if (right.kind === "global") {
    const registrar = functionRegistrars.get(right.key);
    if (registrar) return recordSites(walker.recorder, { registrar, at: walker.span(node.right) }, args);
    const [first, second] = itemsOf(args) ?? [];
    if (COMPILERS.has(right.key) && defineNamed(operation, second, script(operation, first))) return NOTHING;
    if (right.key === "cba_fnc_compilefinal" && defineNamed(operation, first, second && walker.recorder.asCode(second)))
      return NOTHING;
    const compiled = right.key.includes("compile") && compiledByHelper(operation, args);
    if (compiled) return compiled;
  }
  run(operation, right, args);
  return { kind: "result", callee: right, steered: (itemsOf(args) ?? [args]).some(isConstant) };
};

const remoteExec: Rule = ({ walker, left, right }) => {
  const name = itemsOf(right)?.[0];
  const registrar = name?.kind === "text" && functionRegistrars.get(name.value.toLowerCase());
  if (registrar && left) recordSites(walker.recorder, { registrar, at: name.at }, left);
  return undefined;
};

const compile: Rule = ({ walker, right }) => {
  const code = walker.recorder.asCode(right);
  return typeOf(code) === "Code" ? code : undefined;
};

const readsScript: Rule = (operation) => ({ kind: "source", code: script(operation, operation.right) });

export const callRules: Readonly<Record<string, Rule>> = {
  call,
  spawn(operation) {
    const { walker, left, right } = operation;
    if (right.kind === "global" && functionRegistrars.has(right.key)) call(operation);
    else run(operation, left ? right : walker.recorder.asCode(right), left ?? UNKNOWN);
    return typed("ScriptHandle");
  },
  execvm(operation) {
    run(operation, script(operation, operation.right), operation.left ?? UNKNOWN);
    return typed("ScriptHandle");
  },
  remoteexec: remoteExec,
  remoteexeccall: remoteExec,
  compile,
  compilefinal: (operation) => (operation.right.kind === "global" ? operation.right : compile(operation)),
  compilescript: (operation) => script(operation, itemsOf(operation.right)?.[0]),
  preprocessfile: readsScript,
  preprocessfilelinenumbers: readsScript,
  loadfile: readsScript,
  tostring: ({ right }) =>
    right.kind === "code" || right.kind === "global" ? { kind: "source", code: right } : undefined,
  format: ({ walker, node, right }) => (walker.recorder.escape(right), format(right, walker.span(node))),
  "+"({ walker, node, left, right }) {
    if (!left) return right.kind === "this" ? right : undefined;
    const joinsText = isStringValue(left) || isStringValue(right);
    return joinsText ? concatenate(left, right, walker.span(node.operator), walker.span(node)) : undefined;
  },
  setvariable(operation) {
    const [name, value] = itemsOf(operation.right) ?? [];
    return defineNamed(operation, name, value);
  },
  getvariable({ walker, right }) {
    const name = itemsOf(right)?.[0] ?? right;
    const key = constantOf(name)?.toLowerCase();
    if (!key || !isStringValue(name)) return undefined;
    walker.recorder.understood(name);
    walker.recorder.mention(key, name.at);
    return { kind: "global", key };
  },
  publicvariable: ({ walker, right }) => void walker.recorder.understood(right),
};
