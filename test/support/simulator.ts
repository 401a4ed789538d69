import assert from "node:assert/strict";
import { fromBytes, show, toBytes } from "../../server/simulator/language/values";
import { Session } from "../../server/simulator/session";
import { Calls } from "../../server/simulator/world/calls";
import { folderWith } from "./disk";

/** A started mission without the bridge. `files` are the mission's, and `addon` those of an addon with the prefix `kite`. */
export function startMission({ files, addon, ...options } = {}) {
  const [log, warnings, errors] = [[], [], []];
  const session = new Session(
    {
      mods: addon ? [folderWith({ $PBOPREFIX$: "kite", ...addon })] : [],
      mission: files && folderWith(files),
      calls: new Calls(() => false),
      ...options,
    },
    {
      log: (line) => log.push(line),
      warning: (line) => warnings.push(line),
      error: (line) => errors.push(line),
    },
  );
  session.start();
  const { game } = session;
  /** Runs code scheduled, and gives its result as `str` prints it. */
  const run = (code) => fromBytes(show(session.run(game.compile(toBytes(code)))));
  return { session, game, run, log, warnings, errors };
}

/** A test for each row: its name, SQF, the result as `str` prints it, and a pattern for the errors if there are any. */
export function itGives(rows, options) {
  for (const [name, code, result, error = /^$/] of rows) {
    it(name, () => {
      const { run, errors } = startMission(options);
      const given = run(code);
      assert.match(errors.join("\n"), error);
      assert.equal(given, result);
    });
  }
}
