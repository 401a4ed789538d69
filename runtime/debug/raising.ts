import type { GameAccess } from "./game-access";
import type { Shown } from "./protocol";

export interface RaiseRequests {
  raise(code: string): Shown;
}

export const raiseRequests = (game: GameAccess): RaiseRequests => ({
  raise: (code) => game.forUser(() => game.host.link.run("This", code, [])),
});
