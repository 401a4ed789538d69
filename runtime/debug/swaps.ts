import { EXTENSION } from "../wire/protocol";
import type { GameAccess } from "./game-access";
import { swapVariable, type TableEntry } from "./probe-table";

export interface Swap {
  /** The `firstId` of the staged copy, whose first statement looks for this code. */
  readonly staged: number;
  /** That of the new text. */
  readonly firstId: number;
  /** Probed and preprocessed. */
  readonly code: string;
}

export interface SwapRequests {
  addProbes(entries: readonly TableEntry[]): void;
  swap(swaps: readonly Swap[]): void;
}

const RAN = "debug-swap-ran";

/** A staged copy looks in whichever namespace it runs. */
const INSTALL = `params ["_ie_name", "_ie_text"];
private _ie_code = compile _ie_text;
{_x setVariable [_ie_name, _ie_code]} forEach [missionNamespace, uiNamespace, parsingNamespace, localNamespace]; nil`;

/** Tells the host of the first run, and after that costs one look-up. */
function announcement(firstId: number): string {
  const told = `"${EXTENSION}_ran_${firstId}"`;
  const message = `str ["c", "${RAN}", [${firstId}] apply ${EXTENSION}_fnc_encode]`;
  return `if !(localNamespace getVariable [${told}, false]) then {isNil {localNamespace setVariable [${told}, true]; with missionNamespace do {("${EXTENSION}" callExtension ${message}) call ${EXTENSION}_fnc_serve}}};\n`;
}

/** Keeps the newest text of each saved script in the game, also through a restart of the mission. */
export function swapRequests(game: GameAccess): SwapRequests {
  const newest = new Map<number, Swap>();
  const waiting = new Set<number>();
  function install(): void {
    for (const staged of waiting) {
      const { firstId, code } = newest.get(staged)!;
      waiting.delete(staged);
      try {
        game.run(INSTALL, [swapVariable(EXTENSION, staged), announcement(firstId) + code]);
      } catch (error) {
        const text = `The game refused the saved text: ${(error as Error).message}`;
        game.notify({ kind: "output", level: "warning", text, probe: firstId });
      }
    }
  }
  game.onMessage.set(RAN, ([firstId]) => game.notify({ kind: "swapRan", firstId: firstId as number }));
  game.onStart.push(() => {
    for (const staged of newest.keys()) waiting.add(staged);
    install();
  });
  return {
    addProbes: (entries) => entries.forEach((entry) => game.probes.add(entry)),
    swap(swaps) {
      for (const swap of swaps) {
        newest.set(swap.staged, swap);
        waiting.add(swap.staged);
      }
      game.whenWaiting(install);
    },
  };
}
