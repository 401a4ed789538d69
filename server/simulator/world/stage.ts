import type { Value } from "../language/values";

/** `nothing` is the time before the first mission, and a server's or a lobby's between two. */
export type Scene = "nothing" | "menu" | "editor" | "briefing" | "mission";

export const MISSION_NAME = "simulator";

/** Where the game is. */
export class Stage {
  scene: Scene = "nothing";
  missionName = "";
  /** The mission was started from the editor. */
  preview = false;
  joinedLate = false;
  /** As `missionEnd` gives it. */
  ending: Value[] = [];

  get inMission(): boolean {
    return this.scene === "briefing" || this.scene === "mission";
  }

  enter(scene: Scene, missionName = ""): void {
    Object.assign(this, new Stage(), { scene, missionName });
  }
}
