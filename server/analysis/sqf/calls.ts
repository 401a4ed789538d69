import { functionRegistrars, slotIndex } from "../../../runtime/catalog/callbacks";
import { HOLE } from "../../syntax/characters";
import { marks, type TextForm } from "../facts";
import { concatenate, constantOf, format, isStringValue, patternOf } from "../strings";
import { itemsOf, literalOf, NOTHING, optionsOf, typeOf, type Value } from "../values";
import { itemSpans, leftNode, type Operation, type Rule } from "./operation";
import { remoteExec } from "./remote";
import { recordSites, scriptOf } from "./sites";
import { isLater, LATER } from "./suspensions";

// The commands that make code, name it and run it.

const script = ({ walker }: Operation, path: Value | undefined): Value => scriptOf(walker.recorder, path);

function noteProfile(operation: Operation, key: string): void {
  const owner = leftNode(operation);
  if (owner?.kind === "nular" && owner.operator.key.endsWith("profilenamespace"))
    operation.walker.recorder.detail?.names.profileKeys.add(key);
}

function defineNamed(
  { walker, node, left }: Operation,
  name: Value | undefined,
  value: Value | undefined,
): Value | undefined {
  const constant = constantOf(name);
  if (name && value && constant === undefined) {
    const pattern = patternOf(name);
    if (pattern === HOLE ? typeOf(value) === "Code" : /fnc/i.test(pattern) || typeOf(value) === "Code")
      walker.recorder.buildsName(pattern);
  }
  if (!constant || !value || !isStringValue(name!)) return undefined;
  walker.recorder.understood(name);
  // Code may be on its way to a namespace that a variable holds.
  const owned = node.operator.key === "setvariable" && typeOf(left!) !== "Namespace" && typeOf(value) !== "Code";
  walker.recorder.define(constant, name.at, value, owned);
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

export const call: Rule = (operation) => {
  const { walker, scope, node, left, right } = operation;
  const inlined = walker.inline(right, scope, false, (inner) => left && inner.give("_this", left));
  if (inlined) return inlined;
  const args = left ?? scope.lookup("_this");
  if (right.kind === "global") {
    const registrar = functionRegistrars.get(right.key);
    if (registrar) {
      const moment = {
        target: constantOf(itemsOf(args)?.[slotIndex(registrar, "key")]),
        locals: [],
        epoch: walker.epoch,
      };
      if (registrar.action === "raise") walker.epoch++;
      return recordSites(
        walker.recorder,
        {
          registrar,
          at: walker.span(node.right),
          place: scope.place,
          moment,
          spans: itemSpans(operation, leftNode(operation)),
        },
        args,
      );
    }
    const [first, second] = itemsOf(args) ?? [];
    if (COMPILERS.has(right.key) && defineNamed(operation, second, script(operation, first))) return NOTHING;
    if (right.key === "cba_fnc_compilefinal" && defineNamed(operation, first, second && walker.recorder.asCode(second)))
      return NOTHING;
    const compiled = right.key.includes("compile") && compiledByHelper(operation, args);
    if (compiled) return compiled;
  }
  walker.epoch++;
  walker.recorder.call({ at: walker.span(node.right), place: scope.place, handler: right, args });
  const steered = (itemsOf(args) ?? [args]).some((value) => literalOf(value) !== undefined);
  return { kind: "result", callee: right, steered };
};

const compile: Rule = ({ walker, right }) => {
  const code = walker.recorder.asCode(right);
  return typeOf(code) === "Code" ? code : undefined;
};

const readsScript =
  (asText?: TextForm): Rule =>
  (operation) => ({ kind: "source", code: script(operation, operation.right), asText });

function notePrinted({ right }: Operation): undefined {
  for (const option of optionsOf(right)) if (option.kind === "code") option.body.printed = true;
}

const sendsVariable: Rule = ({ walker, right }) => void walker.recorder.namesGlobal(right);

export const callRules: Readonly<Record<string, Rule>> = {
  call,
  remoteexec: remoteExec,
  remoteexeccall: remoteExec,
  compile,
  compilefinal: (operation) => (operation.right.kind === "global" ? operation.right : compile(operation)),
  compilescript: (operation) => script(operation, itemsOf(operation.right)?.[0]),
  preprocessfile: readsScript("preprocessed"),
  preprocessfilelinenumbers: readsScript(),
  loadfile: readsScript("raw"),
  str: notePrinted,
  tostring(operation) {
    const { right } = operation;
    notePrinted(operation);
    return right.kind === "code" || right.kind === "global" ? { kind: "source", code: right } : undefined;
  },
  format: ({ walker, node, right }) => (walker.recorder.escape(right), format(right, walker.span(node))),
  "+"({ walker, node, left, right }) {
    if (!left) return right.kind === "this" ? right : undefined;
    if (isLater(node)) return LATER;
    const joinsText = isStringValue(left) || isStringValue(right);
    return joinsText ? concatenate(left, right, walker.span(node.operator), walker.span(node)) : undefined;
  },
  setvariable(operation) {
    const [name, value] = itemsOf(operation.right) ?? [];
    if (name?.kind === "text") noteProfile(operation, name.value.toLowerCase());
    return defineNamed(operation, name, value);
  },
  getvariable(operation) {
    const { walker, right } = operation;
    const name = itemsOf(right)?.[0] ?? right;
    const key = constantOf(name)?.toLowerCase();
    if (!key || !isStringValue(name)) return undefined;
    walker.recorder.understood(name);
    walker.recorder.mention(constantOf(name)!, name.at);
    noteProfile(operation, key);
    return { kind: "global", key };
  },
  fileexists({ walker, right }) {
    if (right.kind === "text") walker.recorder.facts.marks.add(marks.optional(right.value.toLowerCase()));
    return undefined;
  },
  publicvariable: sendsVariable,
  publicvariableserver: sendsVariable,
  publicvariableclient: sendsVariable,
};
