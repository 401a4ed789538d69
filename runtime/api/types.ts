// The values of the plugin API. declarations.ts joins this and the other files of types to what derives from the catalog.

/** Something that stays in the game. The same object, group, control, display, side or namespace is always `===`. */
export interface GameValue<Type extends string> {
  readonly type: Type;
}

/** A unit, vehicle or any other object. Once it is deleted, `sqf.isNull` gives true for it. */
export type GameObject = GameValue<"Object">;
/** A bullet, shell or missile, whose `HitPart` differs from other objects'. */
export type Projectile = GameObject & { readonly __projectile: true };
export type Group = GameValue<"Group">;
export type Control = GameValue<"Control">;
export type Display = GameValue<"Display">;
export type Side = GameValue<"Side">;
export type Namespace = GameValue<"Namespace">;
export type Code = GameValue<"Code">;
export type Config = GameValue<"Config">;
export type Task = GameValue<"Task">;
export type GameLocation = GameValue<"Location">;
export type ScriptHandle = GameValue<"ScriptHandle">;
export type StructuredText = GameValue<"StructuredText">;
export type TeamMember = GameValue<"TeamMember">;
export type DiaryRecord = GameValue<"DiaryRecord">;
export type NetObject = GameValue<"NetObject">;

export type Position2D = [x: number, y: number];
export type Position3D = [x: number, y: number, z: number];
export type Vector3 = [x: number, y: number, z: number];

/**
 * An object typed by an `interface`, which TypeScript never matches with an index signature. So its members go
 * unchecked, and functions, dates, promises, collections and their kin are told by what each of them has.
 */
export type PlainObject = object & {
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.asyncIterator]?: never;
  readonly [Symbol.match]?: never;
  readonly [Symbol.toStringTag]?: never;
  readonly toJSON?: never;
};

/** What can go to the game. Numbers become 32-bit, `undefined` and `null` nil, and maps and plain objects hash maps. */
export type Value =
  | string
  | number
  | boolean
  | undefined
  | null
  | GameValue<string>
  | readonly Value[]
  | ReadonlyMap<Value, Value>
  | { readonly [key: string]: Value }
  | PlainObject;

/** A value from the game whose type the catalog does not give. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would put a cast on most lines of a plugin
export type Untyped = any;

/** A handler may always give no result. One that is `async` cannot give any. */
export type Result<T> = T | void | Promise<void>;
