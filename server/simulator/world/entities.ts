import { Plain, showBare, Thing, Variables, type Value } from "../language/values";
import { HandlerLists } from "./handler-lists";

/** An effect is an object that is only drawn or heard, such as a camera or a light. */
export type Kind =
  | "effect"
  | "logic"
  | "trigger"
  | "location"
  | "unit"
  | "vehicle"
  | "projectile"
  | "curator"
  | "terrain"
  | "group"
  | "display"
  | "control";

const TYPE_NAMES: Partial<Record<Kind, string>> = {
  location: "LOCATION",
  group: "GROUP",
  display: "DISPLAY",
  control: "CONTROL",
};
const SIDE_LETTERS: Readonly<Record<string, string>> = { WEST: "B", EAST: "O", GUER: "R", CIV: "C", LOGIC: "L" };
const NULL_TEXTS: Readonly<Record<string, string>> = {
  OBJECT: "<NULL-object>",
  GROUP: "<NULL-group>",
  LOCATION: "No location",
  DISPLAY: "No display",
  CONTROL: "No control",
};

/** An object, group, location, display or control. */
export class Entity extends Thing {
  readonly typeName: string;
  /** A tree or rock holds none. */
  readonly variables: Variables | undefined;
  handlers = new HandlerLists();
  /** What the simple getters and setters keep, such as fuel or a control's text. */
  readonly properties = new Map<string, Value>();
  deleted = false;
  damage = 0;
  /** A unit's group, or the display or control's parent display. */
  parent?: Entity;
  vehicle?: Entity;
  /** In the parent's own space. */
  attachment?: { parent: Entity; offset: readonly number[]; forward: readonly number[]; up: readonly number[] };
  /** Its crew, and what is attached to it. */
  readonly carried = new Set<Entity>();

  /** `number` is a display's idd, a control's idc, and otherwise a serial number. */
  constructor(
    readonly kind: Kind,
    readonly className: string,
    readonly number: number,
  ) {
    super();
    this.typeName = TYPE_NAMES[kind] ?? "OBJECT";
    this.variables = kind === "terrain" ? undefined : new Variables();
  }

  override get isNull(): boolean {
    return this.deleted;
  }

  get alive(): boolean {
    return !this.deleted && this.damage < 1;
  }

  /** Free text with brackets and commas, which changes with a unit's group: no way to tell who is who. */
  show(): string {
    if (this.deleted) return NULL_TEXTS[this.typeName]!;
    if (this.kind === "display" || this.kind === "control")
      return `${this.kind === "display" ? "Display" : "Control"} #${this.number}`;
    if (this.kind === "location") {
      const [x, y] = (this.properties.get("position") as number[]).map(Math.round);
      return `Location ${String(this.properties.get("type"))} at ${x}, ${y}`;
    }
    const text = (name: string): string => showBare(this.properties.get(name) ?? "");
    if (this.kind === "group") return `${SIDE_LETTERS[text("side")] ?? text("side")} ${text("groupId")}`;
    if (text("varName")) return text("varName");
    if (!this.parent) return `${this.number}: ${this.className.toLowerCase()}.p3d`;
    return `${this.parent.show()}:${text("groupId") || 1}${text("name") && ` (${text("name")})`}`;
  }
}

/** Every mission shares the nulls, so nothing may stick to them. */
class NoProperties extends Map<string, Value> {
  override set(): this {
    return this;
  }
}

const nullOf = (kind: Kind): Entity =>
  Object.assign(new Entity(kind, "", -1), { deleted: true, properties: new NoProperties() });

export const NULLS = {
  object: nullOf("vehicle"),
  group: nullOf("group"),
  display: nullOf("display"),
  control: nullOf("control"),
};

const side = (text: string): Plain => new Plain("SIDE", text);

export const SIDES = {
  west: side("WEST"),
  blufor: side("WEST"),
  east: side("EAST"),
  opfor: side("EAST"),
  independent: side("GUER"),
  resistance: side("GUER"),
  civilian: side("CIV"),
  sideLogic: side("LOGIC"),
  sideEnemy: side("ENEMY"),
  sideFriendly: side("FRIENDLY"),
  sideEmpty: side("EMPTY"),
  sideAmbientLife: side("AMBIENT LIFE"),
  sideUnknown: side("UNKNOWN"),
};

export const OTHER_NULLS = {
  taskNull: new Plain("TASK", "No task", true),
  locationNull: nullOf("location"),
  diaryRecordNull: new Plain("DIARY_RECORD", "No diary record", true),
  teamMemberNull: new Plain("TEAM_MEMBER", "<NULL - team member>", true),
  scriptNull: new Plain("SCRIPT", "<NULL-script>", true),
};

/** The states of a vehicle's lock, by the number that `locked` gives. */
export const LOCKS = ["UNLOCKED", "DEFAULT", "LOCKED", "LOCKEDPLAYER"];
