import { locationIn } from "../../language/code";
import { expect, expectArray, float, show, toBytes, type Value } from "../../language/values";
import { TickClock } from "../../world/tick-clock";
import type { Commands } from "../types";

const MOST_ARGUMENTS = 2048;

export const system: Commands = {
  nular: {
    time: ({ game }) => float(game.missionTime),
    serverTime: ({ game }) => float(game.missionTime),
    diag_tickTime: ({ game }) => float(game.part(TickClock).read()),
    diag_frameNo: ({ game }) => game.frameNumber,
    diag_stacktrace: (script) => script.trace(),
    diag_fps: () => 60,
    diag_fpsMin: () => 60,
    diag_activeScripts: ({ game }) => [game.scheduler.active.length, 0, 0, 0],
    diag_activeSQFScripts: ({ game }) =>
      game.scheduler.active.map((script) => {
        const location = locationIn(script.place.origin, script.place.at);
        return [script.show(), toBytes(location?.file ?? ""), true, location ? game.lineOf(location) : 1];
      }),
    diag_activeSQSScripts: () => [],
    diag_activeMissionFSMs: () => [],
    diag_deltaTime: () => float(1 / 60),
    isServer: ({ game }) => game.isServer,
    isDedicated: ({ game }) => game.role === "dedicated",
    hasInterface: ({ game }) => game.hasInterface,
    isMultiplayer: ({ game }) => game.isMultiplayer,
    productVersion: () => [
      "Intercept Events simulator",
      "Simulator",
      222,
      0,
      "Stable",
      true,
      process.platform === "win32" ? "Windows" : "Linux",
      "x64",
    ],
  },
  unary: {
    diag_log: (value: Value, script) => script.game.logValue(value, script.decimals),
  },
  binary: {
    callExtension(name: string, call: string | Value[], { game, decimals }) {
      const library = game.extensions.find(name);
      if (typeof library === "number")
        game.gaps.assume(
          `the extension ${name}`,
          `The extension ${name} is not loaded (code ${library}), so it answers nothing`,
        );
      const clock = game.part(TickClock);
      if (typeof call === "string")
        return typeof library === "number" ? "" : clock.timing(() => library.callText(call));
      const [functionName, args] = expectArray(call, 2);
      if (typeof library === "number") return ["", 0, library];
      if (expectArray(args).length > MOST_ARGUMENTS) return ["", 0, 201];
      return [
        ...clock.timing(() =>
          library.callArguments(
            expect(functionName, "string"),
            ...expectArray(args).map((value) => show(value, decimals)),
          ),
        ),
        0,
      ];
    },
  },
};
