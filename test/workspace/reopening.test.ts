import assert from "node:assert/strict";
import fc from "fast-check";
import { Refusal } from "../../server/features/rename/plan";
import { LanguageService } from "../../server/features/service";
import { decode, encode } from "../../server/lsp/snapshot-format";
import callbacks from "../cases/callbacks.json";
import handlers from "../cases/handlers.json";
import { FULL } from "../support/effort";
import { memoryDisk, ROOT } from "../support/fixture";
import { holding, spoiled } from "../support/spoiled";
import { usualTexts, VARIANTS } from "../support/variants";

const holds = holding(10);
const ROOMY = 1 << 24;
const MAIN = `${ROOT}/addons/main`;

/** Keeps snapshots as the server does, in bytes. */
function memoryOf(mostBytes = Infinity) {
  const stored = new Map();
  return {
    stored,
    mostBytes,
    recall: (root) => stored.has(root) && decode(stored.get(root), ROOMY),
    keep: (root, snapshot) => stored.set(root, encode(snapshot, ROOMY)),
  };
}

function start(texts, memory?, includePaths = []) {
  const service = new LanguageService(memoryDisk(texts), memory);
  service.configure([ROOT], includePaths);
  return service;
}

/** What an editor would show: it asks only about the files that `update` names. */
function shownBy(service, shown = new Map()) {
  for (const path of [...service.update(), ...[...shown.keys()].filter((one) => one.endsWith(".json"))])
    shown.set(path, service.findingsIn(path));
  return plain([...shown].filter(([, findings]) => findings.length > 0).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const plain = (value) => JSON.parse(JSON.stringify(value ?? null));
const unordered = (list) => list.map((one) => JSON.stringify(one)).sort();

function renamed(service, path, offset) {
  try {
    const plan = service.rename(path, offset, "tag_fnc_renamed");
    return plan && [unordered(plan.edits), plan.moves];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return "refused";
  }
}

/** Every request that looks beyond one file. Facts are freed after each, so that none helps the next. */
function answersAt(service, path, offset) {
  const requests = {
    symbols: () => unordered(service.workspaceSymbols("")),
    events: () => unordered(service.handlers()),
    references: () => unordered(service.references(path, offset, true)),
    definitions: () => unordered(service.definitions(path, offset)),
    rename: () => renamed(service, path, offset),
    hover: () => service.hover(path, offset),
    completion: () => unordered(service.complete(path, offset).items),
    hints: () => service.inlayHints(path),
    lenses: () => service.codeLenses(path),
    colours: () => service.colours(path),
    hierarchy: () =>
      service
        .hierarchyAt(path, offset)
        .map(({ location: { file, start } }) => [
          service.incomingCalls(file, start),
          service.outgoingCalls(file, start),
        ]),
  };
  return plain(Object.entries(requests).map(([name, ask]) => (service.trim(), [name, ask()])));
}

const wordsIn = (texts) =>
  [...texts].flatMap(([path, text]) =>
    path.startsWith(ROOT) ? [...text.matchAll(/\w{3,}/g)].map(({ index }) => [path, index + 2]) : [],
  );

function put(texts, path, text) {
  if (text === undefined) texts.delete(path);
  else texts.set(path, text);
}

const version = fc.noBias(
  fc.constantFrom(...Object.entries(VARIANTS).flatMap(([path, texts]) => texts.map((text) => ({ path, text })))),
);
const versions = (maxLength) => fc.array(version, { maxLength });
const room = fc.constantFrom(0, 30_000, Infinity);
const includePaths = fc.constantFrom([], ["/machine"]);

describe("a workspace that is opened again", function () {
  this.timeout(FULL ? 0 : 120_000);

  it("reads and judges nothing if nothing has changed, and after a change only what depends on it", () => {
    const [texts, memory] = [usualTexts(), memoryOf()];
    const inMemory = () => {
      const service = start(texts, memory);
      service.update();
      const { index } = service.all()[0];
      const resident = index.paths().filter((path) => index.isResident(path));
      service.remember();
      return resident.sort();
    };
    assert.equal(inMemory().length, 10);
    const stored = memory.stored.get(ROOT);
    assert.deepEqual(inMemory(), []);
    assert.equal(memory.stored.get(ROOT), stored);
    texts.set(`${ROOT}/two.Altis/init.sqf`, "hint 'two';");
    const again = inMemory();
    assert.ok(again.includes(`${ROOT}/two.Altis/init.sqf`) && !again.some((path) => path.startsWith(MAIN)), `${again}`);
  });

  it("lists symbols and the uses of an event without reading other files", () => {
    const [texts, memory] = [usualTexts(), memoryOf()];
    const first = start(texts, memory);
    first.update();
    first.remember();
    const service = start(texts, memory);
    service.update();
    const path = `${ROOT}/one.Altis/init.sqf`;
    assert.equal(service.references(path, texts.get(path).indexOf("Killed"), true).length, 2);
    assert.equal(service.handlers().length, 5);
    assert.ok(service.workspaceSymbols("shot").some(({ name }) => name === "tag_fnc_shot"));
    const { index } = service.all()[0];
    assert.deepEqual(index.paths().filter(index.isResident, index), [path]);
  });

  it("has the findings and answers of a fresh analysis, whatever changed in between", () => {
    const codes = new Set();
    const visit = fc.record({ changes: versions(3), includePaths, word: fc.noBias(fc.nat(9999)) });
    holds(100, versions(8), room, fc.array(visit, { minLength: 2, maxLength: 4 }), (initial, bytes, visits) => {
      const [texts, memory] = [usualTexts(), memoryOf(bytes)];
      for (const { path, text } of initial) put(texts, path, text);
      for (const { changes, includePaths, word } of visits) {
        for (const { path, text } of changes) put(texts, path, text);
        const [service, fresh] = [start(texts, memory, includePaths), start(texts, undefined, includePaths)];
        const expected = shownBy(fresh);
        assert.deepEqual(shownBy(service), expected);
        service.remember();
        for (const [, findings] of expected) for (const { code } of findings) codes.add(code);
        const words = wordsIn(texts);
        const place = words[word % words.length];
        assert.deepEqual(answersAt(service, ...place), answersAt(fresh, ...place));
      }
    });
    assert.ok(codes.size >= 9, `Only ${[...codes]} were found.`);
  });

  it("follows edits, changes on disk and requests that come in the middle of its work", () => {
    const act = fc.record({
      version,
      how: fc.constantFrom("type", "write", "write", "ask", "close", "reopen"),
      steps: fc.constantFrom(0, 1, 3, 10, Infinity),
    });
    holds(200, versions(6), room, fc.array(act, { minLength: 3, maxLength: 10 }), (initial, bytes, acts) => {
      const [texts, memory, typed] = [usualTexts(), memoryOf(bytes), new Map()];
      for (const { path, text } of initial) put(texts, path, text);
      let [service, shown] = [start(texts, memory), new Map()];
      function compare() {
        const fresh = start(texts);
        for (const [path, text] of typed) fresh.edit(path, text);
        assert.deepEqual(shownBy(service, shown), shownBy(fresh));
        assert.deepEqual(unordered(service.handlers()), unordered(fresh.handlers()));
      }
      for (const { version, how, steps } of acts) {
        const { path, text } = version;
        const isScript = texts.has(path) && path.startsWith(ROOT) && /\.(sqf|cpp)$/.test(path);
        if (how === "reopen") {
          compare();
          service.remember();
          typed.clear();
          put(texts, path, text);
          [service, shown] = [start(texts, memory), new Map()];
        } else if (how === "type" && isScript) {
          typed.set(path, text ?? "");
          service.edit(path, text ?? "");
        } else if (how === "ask" && isScript) service.inlayHints(path);
        else if (how === "close") {
          for (const open of typed.keys()) service.close(open);
          typed.clear();
        } else {
          const existenceChanged = texts.has(path) === (text === undefined);
          put(texts, path, text);
          service.changedOnDisk(path, existenceChanged);
        }
        if (steps === Infinity) compare();
        else for (let step = 0; step < steps && (service.step() || service.judgeStep());) step++;
      }
      compare();
    });
  });

  it("gives every case of the rules its findings, with no facts in memory and from a snapshot", () => {
    for (const { files } of [...handlers, ...callbacks]) {
      const texts = new Map(Object.entries(files).map(([name, text]) => [`${ROOT}/${name}`, text]));
      const [expected, memory] = [shownBy(start(texts)), memoryOf(0)];
      const first = start(texts, memory);
      assert.deepEqual(shownBy(first), expected);
      first.remember();
      assert.deepEqual(shownBy(start(texts, memory)), expected);
    }
  });

  it("notices a change that nobody told it of when it reads the file again", () => {
    const [texts, shown] = [usualTexts(), new Map()];
    const service = start(texts, memoryOf(0));
    const before = shownBy(service, shown);
    texts.set(`${MAIN}/fnc_hit.sqf`, "hint str (_this select 7);\n");
    service.inlayHints(`${MAIN}/fnc_hit.sqf`);
    assert.deepEqual(shownBy(service, shown), shownBy(start(texts)));
    assert.notDeepEqual(shownBy(service, shown), before);
  });

  it("keeps nothing of a version that was there only while it opened", () => {
    const [texts, memory] = [usualTexts(), memoryOf()];
    const first = start(texts, memory);
    first.update();
    first.remember();
    const [path, user] = [`${MAIN}/XEH_preInit.sqf`, `${MAIN}/XEH_postInit.sqf`];
    texts.set(path, VARIANTS[path][1]);
    const service = start(texts, memory);
    service.step();
    service.edit(user, `${texts.get(user)} `);
    assert.equal(service.definitions(user, texts.get(user).indexOf("tag_name")).length, 1);
    texts.set(path, VARIANTS[path][0]);
    service.changedOnDisk(path, false);
    assert.deepEqual(shownBy(service), shownBy(start(texts)));
  });

  it("stores many files in several parts, and expands none beyond the limit", () => {
    const script = (at) => `tag_fnc_${at} = { sleep 1 };\nplayer addEventHandler ["Fired", tag_fnc_${at + 1}];`;
    const texts = new Map(Array.from({ length: 350 }, (_, at) => [`${ROOT}/${at}.sqf`, script(at)]));
    const [expected, memory] = [shownBy(start(texts)), memoryOf(200_000)];
    const first = start(texts, memory);
    assert.deepEqual(shownBy(first), expected);
    const { index } = first.all()[0];
    // The bound gives way tenfold at most, and each script counts for more than 8,000 bytes.
    assert.ok(index.paths().filter(index.isResident, index).length < 250);
    first.remember();
    assert.deepEqual(shownBy(start(texts, memory)), expected);
    assert.equal(decode(memory.stored.get(ROOT), 100_000), undefined);
  });

  it("takes no snapshot that is cut or mutated", () => {
    const [texts, memory] = [usualTexts(), memoryOf()];
    texts.set(`${MAIN}/names.hpp`, '#define SHOT "Fird"\n');
    const first = start(texts, memory);
    const expected = shownBy(first);
    first.remember();
    const sound = memory.stored.get(ROOT);
    for (let length = 0; length < sound.length; length++)
      assert.equal(decode(sound.subarray(0, length), ROOMY), undefined);
    holds(200, spoiled(sound), (bytes) => {
      assert.equal(decode(bytes, ROOMY) !== undefined, bytes.equals(sound));
      memory.stored.set(ROOT, bytes);
      assert.deepEqual(shownBy(start(texts, memory)), expected);
    });
  });
});
