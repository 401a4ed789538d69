import assert from "node:assert/strict";
import { buildMod } from "../../server/project/build";
import { loadProject } from "../../server/project/definition";
import { Session, sleep } from "../../server/simulator/session";
import { folderWith } from "./disk";

/** A project that says what happens to it, with nothing that the first release lacks. It hangs at its own rating. */
export const reportingProject = (name, label, hangsAt) =>
  folderWith({
    "intercept.json": JSON.stringify({
      name,
      plugins: ["plugin.ts"],
      bridge: { deadline: 2000, hangLimit: 2500, loadDeadline: 20_000 },
    }),
    "plugin.ts": `import { addEventHandler, definePlugin, sqf } from "intercept-events";
      export default definePlugin({
        name: "test",
        postInit() {
          console.log("${label} started");
          addEventHandler(sqf.player(), "HandleRating", (unit, rating) => {
            while (rating === ${hangsAt});
            console.log("${label} " + sqf.name(unit) + " " + rating);
          });
        },
        unload() { console.log("${label} unloaded") },
      });`,
  });

export async function built(project, mod = folderWith()) {
  await buildMod(loadProject(project), mod, { platforms: [process.platform], bridge: { node: process.execPath } });
  return mod;
}

export function gameWith(mods) {
  const [log, complaints] = [[], []];
  const complain = (line) => complaints.push(line);
  const session = new Session({ mods }, { log: (line) => log.push(line), warning: complain, error: complain });
  /** What the plugins said while this ran, in the alphabet's order. */
  const saidDuring = (code) => {
    log.length = 0;
    session.run(session.game.compile(code));
    session.settle();
    return log.splice(0).sort();
  };
  return {
    session,
    log,
    complaints,
    saidDuring,
    rate: (rating) => saidDuring(`[player, "HandleRating", [player, ${rating}]] call sim_fnc_fire`),
    until(holds) {
      for (const deadline = Date.now() + 60_000; !holds(); sleep(2)) {
        assert.ok(Date.now() < deadline, `Still waiting for ${holds}: ${JSON.stringify({ log, complaints })}`);
        session.game.frame();
      }
    },
  };
}

/** Every mod of a started game answers, whichever other's host is killed. `labels` are in the order of the mods. */
export function assertKillsDisturbNoOther({ session, rate, until, complaints }, labels) {
  const answers = (rating, from = labels) => from.map((label) => `${label} Player ${rating}`).sort();
  const hostIds = () => session.bridges.map((bridge) => bridge.status().hostId);
  assert.deepEqual(rate(1), answers(1));
  labels.forEach((label, index) => {
    const before = hostIds();
    process.kill(before[index], "SIGKILL");
    const isOthers = (line) => !line.startsWith(label);
    assert.deepEqual(rate(2).filter(isOthers), answers(2).filter(isOthers));
    until(() => rate(3).includes(`${label} Player 3`));
    assert.deepEqual(rate(4), answers(4));
    assert.deepEqual(
      hostIds().map((id, at) => id === before[at]),
      labels.map((_, at) => at !== index),
    );
    assert.equal(complaints.splice(0).filter((line) => /error/.test(line)).length, 1);
  });
}

export function assertSharedFunctionsReachAll({ saidDuring, rate, complaints }, labels) {
  const each = (...words) => labels.flatMap((label) => words.map((word) => `${label} ${word}`)).sort();
  assert.deepEqual(saidDuring("call intercept_events_fnc_reload"), each("unloaded", "started"));
  assert.deepEqual(saidDuring("call intercept_events_fnc_unload"), each("unloaded"));
  assert.deepEqual(rate(1), []);
  assert.deepEqual(saidDuring("call intercept_events_fnc_reload"), each("started"));
  assert.deepEqual([rate(1), complaints], [each("Player 1"), []]);
}
