import type { Config } from "./config/entry";
import { Entity, NULLS } from "./entities";
import type { Part, World } from "./world";

export const MISSION_DISPLAY = 46;
export const MAP_DISPLAY = 12;
const MAP_CONTROL = 51;
export const CANCELLED = 2;

/** How a display was opened. A title is no part of the stack of displays, and takes no input. */
export type DisplayRole = "display" | "dialog" | "title";

/** The open displays of a mission, oldest first. */
export class Displays implements Part {
  /** The control of the main map, which comes with the mission's display. */
  map = NULLS.control;
  private readonly roles = new Map<Entity, DisplayRole>();
  /** Those that have had their `Unload`, with their exit codes. */
  private readonly leaving = new Map<Entity, number>();

  constructor(private readonly world: World) {}

  add(className: string, idd: number, role: DisplayRole, parent?: Entity): Entity {
    const display = this.world.add(new Entity("display", className, idd), parent);
    this.roles.set(display, role);
    return display;
  }

  inRole(...roles: DisplayRole[]): Entity[] {
    return [...this.roles].flatMap(([display, role]) => (roles.includes(role) ? display : []));
  }

  /** The topmost dialog that has not been told to close. */
  get activeDialog(): Entity | undefined {
    return this.inRole("dialog").findLast((dialog) => !this.leaving.has(dialog));
  }

  /** A display that a script closes stays until the next frame, so the script can still read its controls. */
  leave(display: Entity, exitCode: number): void {
    if (!this.roles.has(display) || this.leaving.has(display)) return;
    this.leaving.set(display, exitCode);
    if (this.roles.get(display) !== "title") this.world.events.raise(display, "Unload", [display, exitCode]);
  }

  destroy(display: Entity, exitCode: number): void {
    const { world } = this;
    this.leave(display, exitCode);
    if (!this.roles.delete(display)) return;
    this.leaving.delete(display);
    world.entities.delete(display);
    for (const child of world.childrenOf(display)) {
      if (child.kind === "display") this.destroy(child, exitCode);
      else destroyControl(world, child, exitCode);
    }
    const { parent } = display;
    if (parent && this.roles.has(parent)) world.events.raise(parent, "ChildDestroyed", [parent, display, exitCode]);
    display.deleted = true;
  }

  /** For one that outlives the mission. Its controls go with it. */
  handOver(display: Entity, next: World): void {
    this.roles.delete(display);
    next.part(Displays).roles.set(display, "display");
    for (const entity of [display, ...this.world.childrenOf(display).filter(({ kind }) => kind === "control")]) {
      this.world.entities.delete(entity);
      next.entities.add(entity);
    }
  }

  step(): void {
    for (const [display, exitCode] of [...this.leaving]) this.destroy(display, exitCode);
  }

  end(): void {
    for (const display of [...this.roles.keys()]) this.destroy(display, CANCELLED);
  }
}

export function destroyControl(world: World, control: Entity, exitCode: number): void {
  if (!world.entities.delete(control)) return;
  world.events.raise(control, "Destroy", [control, exitCode]);
  control.deleted = true;
}

/** Adds a handler for each `onXxx` entry of a display's or control's class. */
export function addClassHandlers({ events, game }: World, target: Entity, config: Config): void {
  for (const { name, value } of config.all()) {
    if (!/^on/i.test(name) || typeof value !== "string" || value === "") continue;
    const event = events.findOn(target, name.slice(2));
    if (event) target.handlers.add(event.name, game.compile(value));
  }
}

/** The game's own displays report to `BIS_fnc_initDisplay`, which CBA replaces to raise its display events. */
function addGameHandlers({ game }: World, display: Entity): void {
  const functions = game.configs.game.child("CfgFunctions");
  if (game.configs.complete || !functions.child("A3").child("GUI").child("initDisplay").isClass) return;
  const folder = display.number === MISSION_DISPLAY ? "IGUI" : "GUI";
  for (const event of ["Load", "Unload"].filter((name) => !display.handlers.has(name))) {
    const args = `["on${event}", _this, "${display.className}", "${folder}"]`;
    display.handlers.add(event, game.compile(`${args} call (uiNamespace getVariable "BIS_fnc_initDisplay")`));
  }
}

/** Opens one of the game's own displays, with the handlers that its class has. Only the map's has a control. */
export function openDisplay(world: World, className: string, idd: number, parent?: Entity): Entity {
  const display = world.part(Displays).add(className, idd, "display", parent);
  if (idd === MAP_DISPLAY) world.part(Displays).map = world.add(new Entity("control", "CA_Map", MAP_CONTROL), display);
  addClassHandlers(world, display, world.game.configs.game.child(className));
  if (/^Rsc/i.test(className)) addGameHandlers(world, display);
  world.events.raise(display, "Load", [display]);
  if (idd === MISSION_DISPLAY && world.part(Displays).map.isNull) openDisplay(world, "RscDiary", MAP_DISPLAY);
  return display;
}

/** Closes a display at once, as the game does with its own. */
export function closeDisplay(world: World, display: Entity, exitCode: number): void {
  world.part(Displays).destroy(display, exitCode);
}
