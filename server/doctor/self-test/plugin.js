import { existsSync, readdirSync, readlinkSync } from "node:fs";
import {
  addEventHandler,
  addMissionEventHandler,
  addMPEventHandler,
  definePlugin,
  generateCustomCallback,
  nextFrame,
  sqf,
} from "intercept-events";

/** Those of a Linux process, apart from its console. */
function socketsOf(id) {
  const folder = `/proc/${id}/fd`;
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    try {
      return Number(name) > 2 ? (readlinkSync(`${folder}/${name}`).match(/^socket:.*/) ?? []) : [];
    } catch {
      // It was closed meanwhile.
      return [];
    }
  });
}

// The far end of the checks in self_test.VR/checks.sqf.
export default definePlugin({
  name: "self-test",
  preInit() {
    sqf`selftest_isEarly = isNil "selftest_began"`;
  },
  postInit() {
    let kept;
    let calls = 0;
    let handle;
    const count = (value) => void (calls += value ? 1 : 0);
    const functions = {
      mirror: (value) => value,
      keep: (value) => void (kept = value),
      isKept: (value) => value === kept,
      kept: () => kept,
      calls: () => [calls, (calls = 0)][0],
      watch: ([target, event]) => void (handle = addEventHandler(target, event, count)),
      watchGroups: (deferred) => void (handle = addMissionEventHandler("GroupCreated", count, { deferred })),
      watchLoaded: () => void (handle = addMissionEventHandler("Loaded", count)),
      watchOneOfTwo: (units) => units.map((unit) => addMPEventHandler(unit, "MPKilled", count))[0].dispose(),
      // self-test.ts counts these.
      logLongLine: () => console.log("~".repeat(3000)),
      sharedSockets: () => socketsOf(process.pid).filter((one) => socketsOf(process.ppid).includes(one)).length,
      throws(code) {
        try {
          sqf`call compile ${code}`;
          return false;
        } catch {
          return true;
        }
      },
      unwatch: () => handle.dispose(),
      kill(unit) {
        let died = false;
        addEventHandler(unit, "Killed", (dead) => void (died = dead === unit), { once: true });
        sqf.setDamage(unit, 1);
        return died;
      },
      survivesError() {
        try {
          sqf`alive ${"not an object"}`;
          return false;
        } catch (error) {
          return !error.message.endsWith("see its log");
        }
      },
      async later() {
        await nextFrame();
        sqf`selftest_later = true`;
      },
    };
    for (const [name, lambda] of Object.entries(functions)) {
      sqf`missionNamespace setVariable [${`selftest_fnc_${name}`}, compile ${generateCustomCallback(lambda).code}]`;
    }
    sqf`selftest_ready = true`;
  },
});
