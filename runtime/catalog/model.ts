/** The families of engine events. Object, curator, group, projectile and edenObject share `addEventHandler`. */
export type Family =
  | "object"
  | "curator"
  | "group"
  | "projectile"
  | "edenObject"
  | "mission"
  | "mp"
  | "display"
  | "control"
  | "music"
  | "userAction"
  | "eden";

/** `_this` is an array of the parameters, an array of such arrays, the one parameter itself, or absent. */
export type Shape = "array" | "nested" | "bare" | "none";

export interface Uncertainty {
  readonly about: "params" | "types" | "shape" | "result" | "use";
  readonly why: string;
}

export interface Param {
  readonly name: string;
  /** Such as `Object`, `Number[]` or `Number|Object`. */
  readonly type: string;
  readonly since?: string;
  /** The engine may pass nil or leave the value out. */
  readonly nilable?: boolean;
  /** Its elements, where the script that registers a callback lists them. */
  readonly items?: readonly Param[];
}

/** One event as a family file writes it. */
export interface EventSource {
  readonly summary: string;
  /** Name to type, in order. `Object@1.66` was added in 1.66; `Any[]?` can be nil. */
  readonly params?: Readonly<Record<string, string>>;
  /** Defaults to `array`, or to `none` without `params`. */
  readonly shape?: Shape;
  /** The type of result that the engine acts on. Returning nothing is always allowed. */
  readonly returns?: string;
  /** A result of another type is not just ignored: it is misread or raises an error. */
  readonly strictResult?: boolean;
  readonly since?: string;
  /** Exists in config only: the add command does not take it. */
  readonly configOnly?: boolean;
  readonly obsolete?: boolean;
  /** No error is ever raised from an uncertain event. */
  readonly uncertain?: Uncertainty;
}

export interface GameEvent<F extends string = string> extends Omit<EventSource, "params" | "shape"> {
  readonly family: F;
  readonly name: string;
  readonly params: readonly Param[];
  readonly shape: Shape;
  readonly link?: string;
}

export const WIKI = "https://community.bistudio.com/wiki/";

function readParam([name, written]: [string, string]): Param {
  const [type = "Any", since] = written.split("@");
  const nilable = type.endsWith("?");
  return { name, type: nilable ? type.slice(0, -1) : type, ...(since && { since }), ...(nilable && { nilable }) };
}

/** `page` is the wiki address of an event, with `*` standing for its name. */
export function defineFamily<F extends string>(
  family: F,
  page: string,
  events: Readonly<Record<string, EventSource>>,
): GameEvent<F>[] {
  return Object.entries(events).map(([name, source]) => ({
    ...source,
    family,
    name,
    params: Object.entries(source.params ?? {}).map(readParam),
    shape: source.shape ?? (source.params ? "array" : "none"),
    link: WIKI + page.replace("*", name),
  }));
}
