import type { Definition, Facts } from "../analysis/facts";
import { SETTING, typeOf, type Value } from "../analysis/values";
import { locate, type PositionMap } from "../text/location";
import { append, cached } from "../text/multimap";
import { locationOf, placeIn, type Place } from "./place";

type SketchedDefinition = [key: string, name: string, at: Place, value: Value | "setting", owned: boolean];
type Sketched = [definitions: SketchedDefinition[], mentioned: string];

/** What lists of the whole codebase need of a file. It is JSON, which is small and holds on to no part of the file's text. */
export type Sketch = string;

function sketchedValue(value: Value): Value | "setting" {
  if (value === SETTING) return "setting";
  return value.kind === "file" ? { ...value, at: undefined } : { kind: "typed", type: typeOf(value) };
}

export function sketchOf({ file, definitions, mentions }: Facts): Sketch {
  const defined = [...definitions].flatMap(([key, all]) =>
    all.map(({ name, at, value, owned }): SketchedDefinition => [
      key,
      name,
      placeIn(file, locate(at)),
      sketchedValue(value),
      !!owned,
    ]),
  );
  return JSON.stringify([defined, ["", ...mentions.keys(), ""].join("\n")] satisfies Sketched);
}

/** Has the members of `known`, and for any other asks the whole thing. */
export function standIn<T extends object>(known: Partial<T>, whole: () => T): T {
  const get = (_: object, member: PropertyKey): unknown => {
    const real = whole();
    const value = real[member as keyof T];
    return typeof value === "function" ? value.bind(real) : value;
  };
  // As the prototype, the proxy does not slow the known members.
  return Object.setPrototypeOf(known, new Proxy({}, { get })) as T;
}

const mapOf = (file: string): PositionMap => ({
  quotes: "",
  locate: (start, end) => ({ file, start, end }),
  isTyped: () => false,
  inMacro: () => false,
  offsetOf: () => undefined,
});

/** Facts whose definitions have only a name, a place and a type. What the sketch lacks has the file read again. */
export function sketchedFacts(file: string, includes: readonly string[], sketch: Sketch, whole: () => Facts): Facts {
  const [defined, mentioned] = JSON.parse(sketch) as Sketched;
  const maps = new Map<string, PositionMap>();
  const definitions = new Map<string, Definition[]>();
  for (const [key, name, place, value, owned] of defined) {
    const { file: where, start, end } = locationOf(file, place);
    const at = { map: cached(maps, where, () => mapOf(where)), start, end };
    append(definitions, key, { name, at, value: value === "setting" ? SETTING : value, owned });
  }
  const get: Facts["mentions"]["get"] = (key) =>
    mentioned.includes(`\n${key}\n`) ? whole().mentions.get(key) : undefined;
  return standIn<Facts>(
    {
      file,
      definitions,
      mentions: standIn<Facts["mentions"]>({ get, has: (key) => get(key) !== undefined }, () => whole().mentions),
      get includes() {
        return includes.map((target, at) =>
          standIn<Facts["includes"][number]>({ target }, () => whole().includes[at]!),
        );
      },
    },
    whole,
  );
}
