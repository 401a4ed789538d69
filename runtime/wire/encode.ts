import { GameHandle } from "./handles";
import { LONGEST_STRING, MOST_DEPTH, PATCH } from "./protocol";

const SMALLEST_NORMAL = 2 ** -126;
const UNSENDABLE = /\0|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]/;

export const quote = (text: string): string => `"${text.includes('"') ? text.replaceAll('"', '""') : text}"`;

function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Code that the host itself has written, around a key. No text of a plugin's may become one. */
export class CodeSource {
  constructor(readonly text: string) {}
}

const tooDeep = (): Error =>
  new RangeError(`This value contains itself, or is nested deeper than the limit of ${MOST_DEPTH}.`);

/** Of what goes as a hash map. */
export function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  return value instanceof Map ? [...value] : isPlainObject(value) ? Object.entries(value) : undefined;
}

const isKey = (key: unknown): boolean =>
  Array.isArray(key)
    ? key.every(isKey)
    : key instanceof GameHandle
      ? /^(Side|Code|Config|Namespace)$/.test(key.type)
      : ["string", "number", "boolean"].includes(typeof key);

/** Writes values for `parseSimpleArray`. What that cannot express gets a placeholder, and a patch that replaces it. */
class Encoder {
  readonly patches: string[] = [];
  private readonly path: number[] = [];

  items(items: readonly unknown[]): string {
    if (this.path.length > MOST_DEPTH) throw tooDeep();
    let text = "[";
    for (let index = 0; index < items.length; index++) {
      this.path.push(index);
      text += (index > 0 ? "," : "") + this.value(items[index]);
      this.path.pop();
    }
    return `${text}]`;
  }

  private patched(patch: number, placeholder: string): string {
    this.patches.push(`[[${this.path.slice(0, -1)}],${this.path.at(-1)},${patch}]`);
    return placeholder;
  }

  private value(value: unknown): string {
    if (typeof value === "string") return this.string(value);
    if (typeof value === "number") return this.number(Math.fround(value));
    if (typeof value === "boolean") return String(value);
    if (value === undefined || value === null) return "nil";
    if (value instanceof GameHandle) return this.patched(PATCH.handle, quote(value.id));
    if (Array.isArray(value)) return this.items(value);
    if (value instanceof CodeSource) return this.patched(PATCH.code, quote(value.text));
    if (value instanceof Map) {
      if (![...value.keys()].every(isKey))
        throw new TypeError("The game takes no object, group, control, display or nil as the key of a hash map.");
      return this.patched(PATCH.map, this.items([...value]));
    }
    if (typeof value === "object" && isPlainObject(value))
      return this.patched(PATCH.map, this.items(Object.entries(value)));
    const what = typeof value === "object" ? value.constructor.name : typeof value;
    throw new TypeError(
      `A ${what} cannot be sent to the game.${typeof value === "function" ? " Wrap it with generateCustomCallback." : ""}`,
    );
  }

  private string(text: string): string {
    if (UNSENDABLE.test(text))
      throw new RangeError("The game's strings cannot hold a NUL character or half a surrogate pair.");
    if (text.length * 3 > LONGEST_STRING && Buffer.byteLength(text) > LONGEST_STRING) {
      throw new RangeError(`This string is past the game's limit of ${LONGEST_STRING} bytes.`);
    }
    return quote(text);
  }

  private number(value: number): string {
    if (!Number.isFinite(value))
      return this.patched(PATCH.nonFinite, Number.isNaN(value) ? "0" : String(Math.sign(value)));
    if (Math.abs(value) < SMALLEST_NORMAL) return 1 / value < 0 ? "-0" : "0";
    // Nine digits always lead back to the same 32-bit number.
    return Number.isInteger(value) && Math.abs(value) < 1e9 ? String(value) : value.toPrecision(9);
  }
}

/** Rebuilds the arrays, maps and plain objects of a value that does not contain itself. A path has -1 for a member of a map. */
export function mapLeaves(
  value: unknown,
  change: (leaf: unknown, path: readonly number[]) => unknown,
  path: number[] = [],
): unknown {
  const inner = (item: unknown, index = -1): unknown => {
    if (path.push(index) > MOST_DEPTH + 1) throw tooDeep();
    const changed = mapLeaves(item, change, path);
    path.pop();
    return changed;
  };
  if (Array.isArray(value)) return value.map(inner);
  const entries = entriesOf(value);
  return entries ? new Map(entries.map(([key, item]) => [key, inner(item)])) : change(value, path);
}

/** Throws for a value that contains itself. */
export function holdsLambda(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value instanceof GameHandle) return typeof value === "function";
  if (depth > MOST_DEPTH) throw tooDeep();
  if (Array.isArray(value)) return value.some((item) => holdsLambda(item, depth + 1));
  return Boolean(entriesOf(value)?.some(([, item]) => holdsLambda(item, depth + 1)));
}

/** A copy that can be sent later, whatever happens to the value meanwhile. Throws for what cannot cross. */
export function snapshot(value: unknown): unknown {
  encodeValues([[value]]);
  return mapLeaves(value, (leaf) => leaf);
}

/** The first two elements of a reply: the values, and their patches. Throws for what cannot cross. */
export function encodeValues(values: readonly unknown[]): string {
  const encoder = new Encoder();
  return `${encoder.items(values)},[${encoder.patches}]`;
}

/** The same for an event's result. A number or Boolean stands bare, which lets the forwarder read it by itself. */
export function encodeResult(result: unknown): string {
  const encoder = new Encoder();
  const list = encoder.items([result]);
  const isBare = (typeof result === "number" || typeof result === "boolean") && encoder.patches.length === 0;
  return `${isBare ? list.slice(1, -1) : list},[${encoder.patches}]`;
}
