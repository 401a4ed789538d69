import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkJson, cli, folderWith, writeFiles } from "./support/disk";
import { load } from "./support/fixture";

const NAME = "intercept-baseline.json";
const OLD = 'player addEventHandler ["Fird", {}];';
const NEW = 'player addEventHandler ["Kiled", {}];';
/** As the first release with a baseline writes it. */
const VERSION_1 = JSON.stringify({ version: 1, accepted: { "lib/a.sqf": { "unknown-event": [OLD] } } }, null, 2) + "\n";

describe("the baseline", () => {
  function accepted() {
    const folder = folderWith({ "description.ext": "", "lib/a.sqf": OLD });
    assert.equal(cli(folder, "check", "--write-baseline").status, 0);
    return folder;
  }
  const lines = (folder, ...args) => checkJson(folder, ...args).diagnostics.map(({ line }) => line);

  it("accepts today's findings, and says how many", () => {
    const folder = accepted();
    assert.equal(readFileSync(join(folder, NAME), "utf8"), VERSION_1);
    const { status, stdout } = cli(folder, "check");
    assert.equal(status, 0);
    assert.match(stdout, /The baseline accepts 1 more finding/);
    assert.deepEqual(lines(folder, "--no-baseline"), [1]);
    assert.deepEqual(lines(join(folder, "lib"), "a.sqf"), []);
  });

  it("follows a line that is moved, indented and saved on Windows, and accepts no copy of it", () => {
    const folder = writeFiles(accepted(), { "lib/a.sqf": `${NEW}\r\nif (a) then {\r\n\t${OLD}\r\n};\r\n${OLD}` });
    assert.deepEqual(lines(folder), [1, 5]);
  });

  it("keeps the whole project's findings when one file is named", () => {
    const folder = writeFiles(accepted(), { "b.sqf": NEW });
    cli(folder, "check", "b.sqf", "--write-baseline");
    assert.deepEqual(lines(folder), []);
  });

  it("stops the check when it is broken, and can be written anew", () => {
    for (const [text, cause] of [
      ["<<<<<<< ours\n", /merge conflict/],
      ['{"version": 2}', /newer release/],
      ['{"accepted": {"a": 1}}', /"accepted"/],
    ]) {
      const folder = writeFiles(accepted(), { [NAME]: text });
      const { status, stderr } = cli(folder, "check");
      assert.equal(status, 2);
      assert.match(stderr, cause);
      assert.equal(cli(folder, "check", "--write-baseline").status, 0);
      assert.deepEqual(lines(folder), []);
    }
  });

  it("holds in the editor, until it is changed", () => {
    const { service, findings } = load({ [NAME]: VERSION_1, "lib/a.sqf": OLD });
    assert.deepEqual(findings(), []);
    service.edit(`/project/${NAME}`, '{"version": 1, "accepted": {}}');
    assert.ok(service.update().has("/project/lib/a.sqf"));
    assert.equal(findings().length, 1);
  });
});
