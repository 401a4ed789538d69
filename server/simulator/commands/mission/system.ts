import { expect, expectArray, float, show, type Value } from "../../language/values";
import { Saves } from "../../world/saves";
import { Stage } from "../../world/stage";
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
    diag_deltaTime: () => float(1 / 60),
    isServer: ({ game }) => game.isServer,
    isDedicated: ({ game }) => game.role === "dedicated",
    hasInterface: ({ game }) => game.hasInterface,
    isMultiplayer: ({ game }) => game.isMultiplayer,
    is3DEN: ({ game }) => game.part(Stage).scene === "editor",
    is3DENPreview: ({ game }) => game.part(Stage).preview,
    is3DENMultiplayer: ({ game }) => game.part(Stage).preview && game.isMultiplayer,
    didJIP: ({ game }) => game.part(Stage).joinedLate,
    worldName: () => "VR",
    missionName: ({ game }) => game.part(Stage).missionName,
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
    saveGame: ({ game }) => game.part(Saves).save(),
    loadGame: ({ game }) => game.part(Saves).loadSoon(),
  },
  unary: {
    diag_log: (value: Value, script) => script.game.logValue(value, script.decimals),
  },
  binary: {
    callExtension(name: string, call: string | Value[], { game, decimals }) {
      const library = game.extensions.find(name);
      if (typeof call === "string") return typeof library === "number" ? "" : library.callText(call);
      const [functionName, args] = expectArray(call, 2);
      if (typeof library === "number") return ["", 0, library];
      if (expectArray(args).length > MOST_ARGUMENTS) return ["", 0, 201];
      return [
        ...library.callArguments(
          expect(functionName, "string"),
          ...expectArray(args).map((value) => show(value, decimals)),
        ),
        0,
      ];
    },
  },
};
