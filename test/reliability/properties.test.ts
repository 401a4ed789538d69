import assert from "node:assert/strict";
import fc from "fast-check";
import { settledFixes } from "../../server/checks/safe-fixes";
import { Refusal } from "../../server/features/rename/plan";
import { parseConfig } from "../../server/syntax/config/parser";
import { preprocess } from "../../server/syntax/preprocessor/preprocess";
import { parse } from "../../server/syntax/sqf/parser";
import { childrenOf } from "../../server/syntax/sqf/tree";
import callbacks from "../cases/callbacks.json";
import handlers from "../cases/handlers.json";
import { FULL } from "../support/effort";
import { applyEdits, load, ROOT } from "../support/fixture";
import { holding } from "../support/spoiled";

const FRAGMENTS = [
  ..."\"'[]{}();,#\\\n\r%$=:.-_ é\u{1F600}\0",
  ...['""', "##", "//", "/*", "*/", "\\\n", "%1", "0x", "1e", " select 9", "_this", "#9", " call ", " then "],
  ...["\n#define A(x) x A(x)\n", "\n#ifdef A\n", "\n#else\n", "\n#endif\n", '\n#include "init.sqf"\n', "A(", "QUOTE("],
  ...[
    "params [",
    '"_unit", ',
    "class ",
    " addEventHandler ",
    '"Fired"',
    "format [",
    "compile ",
    "exitWith {",
    "__EVAL(",
  ],
];

const edit = fc.record({
  file: fc.nat(),
  at: fc.noBias(fc.nat(1000)),
  cut: fc.oneof(
    { arbitrary: fc.constant(0), weight: 5 },
    { arbitrary: fc.nat(12), weight: 5 },
    { arbitrary: fc.constant(1e6), weight: 1 },
  ),
  insert: fc.option(fc.constantFrom(...FRAGMENTS), { nil: "", freq: 3 }),
});
const edits = fc.array(edit, { minLength: 1, maxLength: 5 });
const project = fc.noBias(fc.constantFrom(...[...handlers, ...callbacks].map(({ files }) => files)));

function editOne(files, { file, at, cut, insert }) {
  const name = Object.keys(files)[file % Object.keys(files).length];
  const start = Math.floor((files[name].length * at) / 1000);
  return [name, (files[name].slice(0, start) + insert + files[name].slice(start + cut)).replaceAll("$0", "$ 0")];
}

const edited = (files, changes) =>
  changes.reduce((result, change) => ({ ...result, ...Object.fromEntries([editOne(result, change)]) }), files);

const holds = holding(10);

function assertWithin({ start, end }, length) {
  assert.ok(start >= 0 && start <= end && end <= length, `${start}..${end} is outside 0..${length}`);
}

/** Checks every location that is found anywhere in an answer. */
function assertLocations(value, service) {
  if (typeof value !== "object" || value === null) return;
  if (typeof value.file === "string" && "start" in value)
    assertWithin(value, service.files.get(value.file).text.length);
  else for (const inner of Object.values(value)) assertLocations(inner, service);
}

const errorsIn = (findings) => findings.filter(({ severity }) => severity === "error");

function renameOrRefusal(service, path, offset) {
  try {
    return service.rename(path, offset, "_renamed");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

describe("on randomly edited projects", function () {
  this.timeout(FULL ? 0 : 120_000);

  it("the parsers never throw, and keep positions in range", () =>
    holds(1000, project, edits, (files, changes) => {
      for (const text of Object.values(edited(files, changes))) {
        const file = { path: "/init.sqf", text };
        const output = preprocess(file, { find: (path) => (path === "init.sqf" ? file : undefined) });
        const visit = (node) => {
          assertWithin(node, output.text.length);
          assertWithin(output.map.locate(node.start, node.end), text.length);
          childrenOf(node).forEach(visit);
        };
        visit(parse(output.text).root);
        const visitClass = ({ body, classes, properties }) => {
          for (const range of [body, ...properties.flatMap(({ name, value }) => [name, value ?? name])])
            assertWithin(range, output.text.length);
          classes.forEach(visitClass);
        };
        visitClass(parseConfig(output.text));
      }
    }));

  it("every request is answered with positions in range", () =>
    holds(500, project, edits, (files, changes) => {
      const { service, findings, texts } = load(edited(files, changes));
      const path = `${ROOT}/${editOne(files, changes[0])[0]}`;
      const text = texts.get(path);
      service.edit(path, text);
      const offset = Math.floor((text.length * changes[0].at) / 1000);
      const answers = [
        findings().map((finding) => [finding, service.quickFixes(finding)]),
        service
          .complete(path, offset)
          .items.slice(0, 20)
          .map(({ range, edits }) => [range, edits]),
        ...["hover", "signatureHelp", "definitions", "references", "highlights", "hierarchyAt"].map((request) =>
          service[request](path, offset),
        ),
        ...["inlayHints", "documentSymbols", "codeLenses", "colours", "folds"].map((request) => service[request](path)),
        service
          .hierarchyAt(path, offset)
          .flatMap(({ location: { file, start } }) => [
            service.incomingCalls(file, start),
            service.outgoingCalls(file, start),
          ]),
        renameOrRefusal(service, path, offset),
      ];
      assertLocations(answers, service);
    }));

  it("findings after edits and their undoing equal those of a fresh analysis", () =>
    holds(400, project, edits, (original, changes) => {
      const { service, findings } = load(original);
      let files = original;
      for (const change of changes) {
        const [name, text] = editOne(files, change);
        files = { ...files, [name]: text };
        service.edit(`${ROOT}/${name}`, text);
        assert.deepEqual(findings(), load(files).findings());
      }
      for (const name of Object.keys(files)) service.close(`${ROOT}/${name}`);
      assert.deepEqual(findings(), load(original).findings());
    }));

  it("a safe fix never adds an error, and no fix breaks the syntax", () => {
    let applied = 0;
    holds(1500, project, fc.array(edit, { maxLength: 2 }), (original, changes) => {
      const files = edited(original, changes);
      const { service, findings } = load(files);
      const before = findings();
      const syntaxErrors = (findings) => errorsIn(findings).filter(({ code }) => code === "syntax").length;
      for (const finding of before) {
        for (const { edits, safe, title } of settledFixes(service.codebaseOf(finding.location.file), finding)) {
          const name = edits[0].location.file.slice(ROOT.length + 1);
          const after = load({ ...files, [name]: applyEdits(files[name], edits) }).findings();
          applied++;
          if (safe) assert.ok(errorsIn(after).length <= errorsIn(before).length - errorsIn([finding]).length, title);
          // Under its right name a command takes code, so the faults of its strings come to light.
          const inStrings = ({ location }) =>
            finding.code === "unknown-command" &&
            /["']/.test(files[name].slice(finding.location.end, location.start + 1));
          if (syntaxErrors(before) === 0) assert.equal(syntaxErrors(after.filter((one) => !inStrings(one))), 0, title);
        }
      }
    });
    assert.ok(applied > 100);
  });
});
