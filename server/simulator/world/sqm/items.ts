import { float, lower, type Value } from "../../language/values";
import { CONFIG_NULL, type Config } from "../config/entry";

export type ItemType = "group" | "object" | "trigger" | "waypoint" | "marker";

/** Never of an inherited list, by which an item could hold itself. */
const classesIn = (owner: Config, list: string): Config[] => owner.entries.get(lower(list))?.classes() ?? [];

/** Something placed in mission.sqm, in Eden's format or in that of the 2D editor. */
export class Item {
  readonly members: Item[];

  constructor(
    readonly type: ItemType,
    readonly entry: Config,
  ) {
    this.members = type === "group" ? itemsIn(entry) : [];
  }

  /** Eden keeps most settings in a class of their own. Of several names, the first that is there counts. */
  setting(...names: string[]): Config {
    const owners = [this.entry.child("Attributes"), this.entry.child("PositionInfo"), this.entry];
    const found = names.flatMap((name) => owners.map((owner) => owner.child(name)));
    return found.find(({ isNull }) => !isNull) ?? found[0]!;
  }

  text(...names: string[]): string {
    return String(this.setting(...names).value ?? "");
  }

  number(name: string, fallback = 0): number {
    const { value } = this.setting(name);
    return typeof value === "number" ? value : fallback;
  }

  numbers(name: string): number[] {
    const { value } = this.setting(name);
    return Array.isArray(value) ? value.map((part) => Number(part) || 0) : [];
  }

  /** The file has the height second, and from the sea. Only its part above the ground is kept. */
  get position(): number[] {
    const [x = 0, , y = 0] = this.numbers("position");
    return [x, y, this.number("atlOffset", this.number("offsetY"))];
  }

  get isEden(): boolean {
    return this.entry.text("dataType") !== "";
  }

  /** Eden has radians for all but markers. */
  get heading(): number {
    const angle = this.numbers("angles")[1] ?? this.number("angle", this.number("azimut"));
    return this.isEden && this.type !== "marker" ? float((angle * 180) / Math.PI) : angle;
  }

  get className(): string {
    return this.entry.text(this.isEden ? "type" : "vehicle");
  }

  get variableName(): string {
    return this.text(this.isEden || this.type === "trigger" ? "name" : "text");
  }

  get isPlayer(): boolean {
    return this.number("isPlayer") > 0 || /^PLAYER /i.test(this.text("player"));
  }

  get isPlayable(): boolean {
    return this.number("isPlayable") > 0 || /^PLAY /i.test(this.text("player"));
  }

  /** Eden's further attributes: the code that applies each, and its value. */
  get attributes(): [expression: string, value: Value][] {
    return this.entry
      .child("CustomAttributes")
      .classes()
      .map((attribute) => [attribute.text("expression"), valueIn(attribute.child("Value"))]);
  }
}

function valueIn(holder: Config): Value {
  const data = holder.entries.get("data") ?? CONFIG_NULL;
  const value = data.child("value");
  const type = data.text("singleType") || data.child("type").list("type")[0];
  if (type === "ARRAY") return classesIn(data, "value").map(valueIn);
  return type === "BOOL" ? data.number("value") > 0 : value.value;
}

const EDEN_TYPES = new Map<string, ItemType>([
  ["group", "group"],
  ["object", "object"],
  ["logic", "object"],
  ["trigger", "trigger"],
  ["waypoint", "waypoint"],
  ["marker", "marker"],
]);
const OLD_LISTS: Readonly<Record<string, ItemType>> = {
  Groups: "group",
  Vehicles: "object",
  Waypoints: "waypoint",
  Markers: "marker",
  Sensors: "trigger",
};

/** What a mission or a group holds. Layers only sort things in the editor. */
export function itemsIn(owner: Config): Item[] {
  const ofEden = classesIn(owner, "Entities").flatMap((entry) => {
    const type = EDEN_TYPES.get(lower(entry.text("dataType")));
    return type ? new Item(type, entry) : itemsIn(entry);
  });
  const old = Object.entries(OLD_LISTS).flatMap(([list, type]) =>
    classesIn(owner, list).map((entry) => new Item(type, entry)),
  );
  return [...ofEden, ...old];
}

/** The links of a class such as `Connections`: the ids of both ends, and what joins them. */
export const linksIn = (owner: Config): [from: number, to: number, details: Config][] =>
  owner
    .child("Links")
    .classes()
    .map((link) => [link.number("item0"), link.number("item1"), link.child("CustomData")]);
