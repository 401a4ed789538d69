import {
  addEventHandler,
  addMissionEventHandler,
  definePlugin,
  generateCustomCallback,
  nextFrame,
  sqf,
} from "intercept-events";

// The far end of the checks in self_test.VR/checks.sqf.
export default definePlugin({
  name: "self-test",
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
