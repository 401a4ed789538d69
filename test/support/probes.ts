import assert from "node:assert/strict";
import { extract } from "../../server/analysis/extract";
import { Detail } from "../../server/analysis/recorder";
import { insertionsOf } from "../../server/debug/probes/insertions";
import { planProbes } from "../../server/debug/probes/plan";
import { childrenOf } from "../../server/syntax/sqf/tree";
import { kindOf } from "../../server/workspace/discovery";

/** Each file's plan and probed text, for a mod whose extension is `ext`. */
export function probe(project, paths) {
  let nextId = 0;
  return new Map(
    [...planProbes(project, paths)].map(([path, plan]) => {
      const original = project.files.get(path)?.text ?? "";
      const firstId = nextId;
      nextId += Math.max(1, plan.probes.length);
      let [text, copied] = ["", 0];
      for (const { start, end, text: added } of insertionsOf(plan, { firstId, extension: "ext" })) {
        assert.ok(start === end && !/[\r\n]/.test(added), path);
        text += original.slice(copied, start) + added;
        copied = start;
      }
      return [path, { plan, firstId, original, text: text + original.slice(copied) }];
    }),
  );
}

const PROBE = String.raw`private _ie_at = \d+; if !\(isNil ["{]ext_probe["}]\) then \{call ext_probe\}; `;
const STOP = String.raw`if \(_ie_clock isEqualType \[\]\) then \{call \(_ie_clock select 0\)\}`;
const ADDED = [
  String.raw`call \{${PROBE}true\} && `,
  PROBE,
  String.raw`if !\(isNil "ext_swap_\d+"\) exitWith \{call ext_swap_\d+\}; `,
  String.raw`private _ie_clock = if \(isNil ["{]ext_fired["}]\) then \{0\} else \{\d+ call ext_fired\}; `,
  String.raw`private _ie_result = switch true do \{default \{`,
  String.raw`\}\}; ${STOP}; if \(isNil \{_ie_result\}\) then \{nil\} else \{_ie_result\}`,
  String.raw`; ${STOP}; private _ie_clock = \[\]`,
  String.raw`${STOP}; (?=[^\s}])`,
  String.raw`(?:; )?${STOP}`,
].map((source) => new RegExp(source, "g"));

export const withoutProbes = (text) => ADDED.reduce((rest, added) => rest.replace(added, ""), text);

const IS_ADDED = /^(private _ie_(at|clock) =|if !\(isNil .ext_(probe|swap)|if \((_ie_clock|isNil \{_ie_result))/;

/** The tree as text, without the statements of probes. */
function outline(node, text) {
  const source = (one) => text.slice(one.start, one.start + 60);
  const isOperand = (one) =>
    one.kind === "unary" && /^call \{private _ie_at = \d+; [^;]*; true\}$/.test(text.slice(one.start, one.end));
  if (node.kind === "binary" && isOperand(node.left)) return outline(node.right, text);
  if (node.kind === "string") return JSON.stringify(withoutProbes(node.value));
  const children =
    node.kind === "code"
      ? node.statements
          .filter((one) => !IS_ADDED.test(source(one)))
          .flatMap((one) => (one.target?.key === "_ie_result" ? one.value.right.statements[0].right.statements : one))
      : childrenOf(node);
  const label = node.operator?.key ?? node.key ?? (node.kind === "number" ? node.value : node.kind);
  return `${label}(${children.map((child) => outline(child, text))})`;
}

const entriesOf = ({ name, properties, classes }) => [
  name.text,
  properties.map(({ name, value, more = [], list }) => [
    name.text,
    list,
    [value ?? [], more].flat().map((one) => withoutProbes(one.value)),
  ]),
  classes.map(entriesOf),
];

function read(project, path, textOf) {
  const resolver = project.layout.resolver();
  const find = (...args) => {
    const found = resolver.find(...args);
    return found && textOf(found);
  };
  const detail = new Detail();
  detail.readsCopies = true;
  const { facts, preprocessed } = extract(textOf(project.files.get(path)), kindOf(path), { ...resolver, find }, detail);
  return {
    text: preprocessed.text,
    faults: facts.problems.filter(({ code }) => code === "syntax" || code === "macro-arguments").length,
    config: detail.config && entriesOf(detail.config),
    trees: detail.units.map(({ root, text }) => outline(root, text)),
  };
}

/** Holds each script and config, with all that it includes, to its original. Gives their probed, preprocessed texts. */
export function checkUnchanged(project, probed) {
  const sources = new Map([...probed].map(([path, { text }]) => [path, { path, text }]));
  const texts = new Map();
  for (const [path, { original, text, plan }] of probed) {
    const unquoted = (one) => (plan.extras.some((extra) => extra.text === '"') ? one.replaceAll('"', "") : one);
    assert.equal(unquoted(withoutProbes(text)), unquoted(original), path);
    if (project.index.isIncluded(path) || project.skipped.has(path) || !/^(sqf|config|mission|fsm)$/.test(kindOf(path)))
      continue;
    const before = read(project, path, (file) => file);
    const after = read(project, path, (file) => sources.get(file.path) ?? file);
    assert.equal(after.faults, before.faults, path);
    assert.deepEqual(after.config, before.config, path);
    // A value that was given quotes is read as code only now.
    const known = new Set(before.trees);
    assert.deepEqual(before.config ? after.trees.filter((tree) => known.has(tree)) : after.trees, before.trees, path);
    if (!before.config) assert.equal(withoutProbes(after.text), before.text, path);
    texts.set(path, { before: before.text, after: after.text });
  }
  return texts;
}
