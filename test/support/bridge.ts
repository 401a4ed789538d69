import assert from "node:assert/strict";
import { loadProject } from "../../server/project/definition";
import { extensionOf } from "../../server/project/naming";
import { toBytes } from "../../server/simulator/language/values";
import { Session, sleep } from "../../server/simulator/session";
import { folderWith } from "./disk";

const IMPORT = `import * as api from "intercept-events";
const { definePlugin, addEventHandler, addMissionEventHandler, addMPEventHandler, generateCustomCallback, nextFrame, sqf } = api;
const expose = (name, lambda) => sqf\`missionNamespace setVariable [\${name}, compile \${generateCustomCallback(lambda).code}]\`;`.replaceAll(
  "\n",
  " ",
);

/** A plugin whose postInit is this code. In it, `expose(name, lambda)` makes an SQF function. */
export const inPostInit = (code) => `export default definePlugin({ name: "test", postInit() { ${code}\n} });`;

export function projectWith(plugins, files = {}, settings = {}) {
  const sources = Object.fromEntries(
    [plugins].flat().map((source, index) => [`plugin${index}.ts`, `${IMPORT} ${source}`]),
  );
  return folderWith({
    "intercept.json": JSON.stringify({ name: "test", plugins: Object.keys(sources), ...settings }),
    ...sources,
    ...files,
  });
}

/** What a build of `projectWith` has in place of `intercept_events`. */
export const TEST_EXTENSION = extensionOf("test");

/** A test's SQF names the mod's insides as the sources do. The two functions for users keep their names. */
const asBuilt = (code, extension) => code.replace(/\bintercept_events(?!_fnc_(re|un)load\b)(?=[_"'])/g, extension);

const running = [];

/** Call in a `describe`: stops each test's games, and fails a test that left an error unread. */
export function stopGamesAfterEach() {
  afterEach(() => {
    const games = running.splice(0);
    for (const { session } of games) session.stop();
    assert.deepEqual(
      games.flatMap(({ errors }) => errors),
      [],
    );
  });
}

/** The real mod, extension and host, in the simulator. */
export async function startGame(plugins, { bridge = {}, files, settings, beforeStart, unpaced, ...options } = {}) {
  const [log, warnings, errors] = [[], [], []];
  const folder = projectWith(plugins, files, settings);
  const output = {
    log: (line) => log.push(line),
    warning: (line) => warnings.push(line),
    error: (line) => errors.push(line),
  };
  const session = await Session.of(loadProject(folder), output, {
    bridge: { deadline: 20_000, ...bridge },
    ...options,
  });
  const { game } = session;
  const started = {
    session,
    game,
    folder,
    log,
    warnings,
    errors,
    run: (code, args) => session.run(game.compile(toBytes(asBuilt(code, session.bridges[0].name))), args),
    frames(count = 1) {
      for (let left = count; left > 0; left--) game.frame();
    },
    /** Runs frames until something holds, for what takes real time. */
    until(holds) {
      for (const deadline = Date.now() + 25_000; !holds(); sleep(2)) {
        assert.ok(Date.now() < deadline, `Still waiting for ${holds}: ${JSON.stringify({ log, warnings, errors })}`);
        game.frame();
      }
    },
    takeErrors: () => errors.splice(0).join("\n"),
    /** The engine's handlers that forward to a plugin, wherever they are. */
    forwarders() {
      const { mission, music, eden, userActions } = game.events;
      const lists = [
        mission,
        music,
        eden,
        ...userActions.values(),
        ...[...game.world.entities].map(({ handlers }) => handlers),
      ];
      return lists.flatMap((one) => one.all()).filter(([, { code }]) => /^(if \("|$)/.test(code.program.source));
    },
  };
  running.push(started);
  await beforeStart?.(game.extensions.folders[0]);
  if (!unpaced) session.start();
  return started;
}
