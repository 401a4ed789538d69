import { EXTENSION } from "../wire/protocol";
import type { GameAccess } from "./game-access";
import { swapVariable, type TableEntry } from "./probe-table";

export interface Swap {
  /** The `firstId` of the staged copy, whose first statement looks for this code. */
  readonly staged: number;
  readonly entry: TableEntry;
  /** Probed and preprocessed. Without it the staged text runs again. */
  readonly code?: string;
}

export interface SwapRequests {
  swap(swap: Swap): void;
}

/** The text with this `firstId` has been started. */
export interface SwapNotice {
  readonly kind: "swapRan";
  readonly firstId: number;
}

export function swapRequests(game: GameAccess): SwapRequests {
  const swaps = new Map<number, Swap>();
  const apply = ({ staged, code = "" }: Swap): void => void game.run("nil", [swapVariable(EXTENSION, staged), code]);
  game.onStart.push(() => swaps.forEach(apply));
  return { swap: apply };
}
