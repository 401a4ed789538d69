import assert from "node:assert/strict";
import { LanguageService } from "../../server/features/service";

export const ROOT = "/project";

/** `//- /path` starts a file; text before any is /init.sqf. `$0` is the cursor. */
export function parseFixture(fixture) {
  const parts = fixture.split(/^\/\/- (.+)\n/m);
  const files = parts[0].trim() || parts.length === 1 ? { "/init.sqf": parts[0] } : {};
  for (let at = 1; at < parts.length; at += 2) files[parts[at]] = parts[at + 1];
  return files;
}

export function memoryDisk(texts) {
  return {
    read(path) {
      if (!texts.has(path)) throw new Error("Cannot read this file: no such file.");
      return texts.get(path);
    },
    list(folder) {
      const prefix = folder.replace(/\/?$/, "/");
      const below = [...texts.keys()]
        .filter((path) => path.startsWith(prefix))
        .map((path) => path.slice(prefix.length).split("/"));
      return [...new Map(below.map((parts) => [parts[0], { name: parts[0], folder: parts.length > 1 }])).values()];
    },
  };
}

export function load(fixture, { root = ROOT, folders = [root] } = {}) {
  const texts = new Map();
  let path, offset;
  for (const [name, text] of Object.entries(typeof fixture === "string" ? parseFixture(fixture) : fixture)) {
    const full = root + name.replace(/^\/?/, "/");
    if (text.includes("$0")) [path, offset] = [full, text.indexOf("$0")];
    texts.set(full, text.replace("$0", ""));
  }
  const service = new LanguageService(memoryDisk(texts));
  service.configure(folders);
  if (path) service.edit(path, texts.get(path));
  service.update();
  const textAt = ({ file, start, end }) => service.files.get(file).text.slice(start, end);
  const findings = () => (service.update(), [...texts.keys()].sort().flatMap((file) => service.findingsIn(file)));
  return { service, texts, path, offset, textAt, findings };
}

export const isLoud = ({ severity }) => severity === "error" || severity === "warning";

/** Each expectation is a code, or `code: the text that it marks`. Notes are left out unless asked for. */
export function checkDiagnostics(fixture, expected, { notes = false } = {}) {
  const { findings, textAt } = load(fixture);
  const found = findings().filter((finding) => notes || isLoud(finding));
  const shown = found.map(({ code, location }, at) =>
    expected[at]?.includes(":") === false ? code : `${code}: ${textAt(location)}`,
  );
  assert.deepEqual(
    shown,
    expected,
    `Found: ${JSON.stringify(
      found.map(({ message }, at) => `${shown[at]} (${message})`),
      null,
      1,
    )}`,
  );
  return found;
}

export function applyEdits(text, edits) {
  const lastFirst = edits.toSorted((one, other) => other.location.start - one.location.start);
  return lastFirst.reduce(
    (result, { location, text: insert }) => result.slice(0, location.start) + insert + result.slice(location.end),
    text,
  );
}

/** Applies the first finding's fix whose title matches, and checks that this leaves the file as expected and clean. */
export function checkFix(fixture, title, expected) {
  const { service, findings } = load(fixture);
  const [finding] = findings();
  const fixes = service.quickFixes(finding);
  const fix = fixes.find((one) => title.test(one.title));
  assert.ok(fix, `No such fix among ${JSON.stringify(fixes.map((one) => one.title))}`);
  const { file } = finding.location;
  const fixed = applyEdits(service.files.get(file).text, fix.edits);
  assert.equal(fixed, expected);
  service.edit(file, fixed);
  assert.deepEqual(findings().filter(isLoud), []);
  return fix;
}

export function checkCompletion(fixture, { has = [], lacks = [], only, accept, gives }) {
  const { service, path, offset, texts } = load(fixture);
  const { items } = service.complete(path, offset);
  const labels = items.map(({ label }) => label);
  for (const label of has) assert.ok(labels.includes(label), `${label} is not among ${labels.slice(0, 30)}`);
  for (const label of lacks) assert.ok(!labels.includes(label), `${label} is offered`);
  if (only) assert.deepEqual(labels, only);
  if (!accept) return;
  const item = items.find(({ label }) => label === accept);
  assert.ok(item, `${accept} is not among ${labels.slice(0, 30)}`);
  const edit = { location: item.range, text: (item.insert ?? item.label).replace("\uFFFE", "$$0") };
  assert.equal(applyEdits(texts.get(path), [edit, ...(item.edits ?? [])]), gives);
}

/** One test for each row of `[name, fixture, expected]`. */
export function diagnosticCases(rows) {
  for (const [name, fixture, ...expected] of rows) it(name, () => void checkDiagnostics(fixture, expected));
}
