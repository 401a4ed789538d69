import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { joiningPieces, piecesOf, withName } from "../../runtime/wire/log-pieces";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

const acting = (code) => [
  'export default definePlugin({ name: "bystander", postInit() {} });',
  inPostInit(`expose("act", () => { ${code} });`),
];

describe("what a plugin prints", function () {
  this.timeout(60_000);
  stopGamesAfterEach();

  for (const [what, code, ending, bridge] of [
    ["process.exit", "process.exit(3)", /exited with code 3/],
    ["an endless loop", "for (;;);", /hung and was ended/, { deadline: 500, loadDeadline: 1000, hangLimit: 300 }],
    ["a crash", "process.abort()", /was killed by signal 6|exited with code/],
  ]) {
    it(`outlives ${what}, and the plugin and the mod are named`, async () => {
      const { run, log, until, errors, takeErrors } = await startGame(
        acting(`console.log("sent"); sqf.time(); setTimeout(() => { console.log("last\\nwords"); ${code} });`),
        { bridge },
      );
      run("call act");
      until(() => (run("call act"), errors.length > 0));
      assert.equal(log.filter((line) => line === "last\nwords").length, 1);
      if (what === "a crash") assert.match(log.join("\n"), /Native stack trace/);
      const note = takeErrors();
      assert.match(note, ending);
      assert.match(note, /^\[intercept_events\] error: \S+: The host .* The last plugin to run was test\./);
    });
  }

  it("is in the game's log with the plugin's name, from any stream", async () => {
    const { run, log, until, game, warnings } = await startGame(
      acting(`console.log("a"); process.stdout.write("b"); process.stdout.write("c\\n"); process.stderr.write("d\\n");
        require("node:fs").writeSync(2, Buffer.from([101, 255, 10]));`),
    );
    const real = [];
    const { onLog } = game.options;
    game.options.onLog = (line) => (real.push(line), onLog(line));
    run("call act");
    until(() => log.length === 3);
    assert.deepEqual([log, warnings], [["a", "bc", "e\uFFFD"], ["[intercept_events] warning: d"]]);
    assert.deepEqual(
      real.map((line) => line.replace("[intercept_events] ", "")),
      ["[test] a", "[test] bc", "warning: [test] d", "[test] e\uFFFD"],
    );
  });

  it("is logged by the next host if the game was gone", async () => {
    const { log } = await startGame(inPostInit(""), {
      beforeStart: (mod) => writeFileSync(join(mod, "host/last-words.99999999.log"), "[intercept_events] [a] saved\n"),
    });
    assert.deepEqual(log, ["[intercept_events] As the last host ended, it logged:", "saved"]);
  });

  it("comes back from the log's form as it was", () => {
    for (const text of ["", "[a] b", "warning: x", "a\n\nb$&", "é".repeat(2000)]) {
      const lines = [];
      piecesOf(withName("", "my] plugin", text)).forEach(joiningPieces((line) => lines.push(line)));
      assert.deepEqual(lines, [text]);
    }
  });
});
