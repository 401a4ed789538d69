import { channels } from "../catalog/channels";
import { withEvents } from "./cba-events";
import { createSqf } from "./sqf";

// What `intercept-events` is outside the host, which gives each plugin an API of its own.
// A plugin's files can be imported, such as by a unit test, as long as they do not call the game.

function outsideHost(what: string): never {
  throw new Error(
    `${what} works only in a running plugin. Use \`intercept-events simulate\`, or simulate() of "intercept-events/testing".`,
  );
}

const functions = [
  ...channels.map(({ add }) => add),
  "addClassEventHandler",
  "generateCustomCallback",
  "nextFrame",
  "expose",
  "remoteCaller",
  "callFunction",
];

const ofCba = ["isLoaded", "on", "emit", "emitGlobal", "emitServer", "emitTarget", "setting", "keybind"];

export const api = {
  cba: withEvents(Object.fromEntries(ofCba.map((name) => [name, () => outsideHost(`cba.${name}`)])) as never),
  definePlugin: <P>(plugin: P): P => plugin,
  sqf: createSqf(outsideHost),
  ...Object.fromEntries(functions.map((name) => [name, () => outsideHost(name)])),
};
