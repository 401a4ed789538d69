/** A string holds one byte of UTF-8 in each character, as the engine counts them. Numbers are 32-bit. */
export type Value = number | string | boolean | Nil | Value[] | Thing;

/** The engine has two: `nil`, which prints as `any`, and the empty value of a command without a result, `<null>`. */
export type Nil = null | undefined;
export const NIL = null;
export const isNil = (value: Value): value is Nil => value === undefined || value === NIL;

export const lower = (bytes: string): string => bytes.replace(/[A-Z]+/g, (run) => run.toLowerCase());

export const toBytes = (text: string): string => Buffer.from(text).toString("latin1");
export const fromBytes = (bytes: string): string => Buffer.from(bytes, "latin1").toString();

const SMALLEST_NORMAL = 2 ** -126;

export function float(value: number): number {
  const rounded = Math.fround(value);
  return Math.abs(rounded) < SMALLEST_NORMAL ? rounded * 0 : rounded;
}

/** A fault that a command finds. It is logged, the command gives the empty value, and the script goes on. */
export class ScriptError extends Error {}

/** A fault that ends the script, such as operands that no form of a command takes. */
export class FatalError extends ScriptError {}

/** Any value that is not a number, string, Boolean or array. */
export abstract class Thing {
  abstract readonly typeName: string;
  /** A global that holds it cannot be changed. */
  readonly final: boolean = false;
  /** As `str` prints it. */
  abstract show(): string;
  get isNull(): boolean {
    return false;
  }
  /** Things of one type are equal when this is. */
  get identity(): unknown {
    return this.isNull ? null : this;
  }
}

export const isFinal = (value: Value): boolean => value instanceof Thing && value.final;

export class Variables {
  private readonly values = new Map<string, Value>();

  get(key: string): Value {
    return this.values.get(key);
  }

  has(key: string): boolean {
    return this.values.has(key);
  }

  set(key: string, value: Value): void {
    this.values.set(key, value);
  }

  entries(): [string, Value][] {
    return [...this.values];
  }

  clear(): void {
    this.values.clear();
  }
}

export class Namespace extends Thing {
  readonly typeName = "NAMESPACE";
  readonly variables = new Variables();

  show(): string {
    return "Namespace";
  }
}

export class HashMap extends Thing {
  readonly typeName = "HASHMAP";
  readonly pairs = new Map<string, [key: Value, value: Value]>();

  constructor(override readonly final = false) {
    super();
  }

  get(key: Value): Value {
    return this.pairs.get(hashKey(key))?.[1];
  }

  set(key: Value, value: Value): void {
    this.pairs.set(hashKey(key), [copy(key), value]);
  }

  show(): string {
    return show([...this.pairs.values()]);
  }
}

/** A value that is no more than its type and its text, such as a side, a config path or a structured text. */
export class Plain extends Thing {
  constructor(
    readonly typeName: string,
    readonly text: string,
    private readonly nullValue = false,
  ) {
    super();
  }

  show(): string {
    return this.text;
  }

  override get isNull(): boolean {
    return this.nullValue;
  }

  override get identity(): unknown {
    return this.text;
  }
}

export function typeNameOf(value: Value): string {
  if (typeof value === "number") return Number.isFinite(value) ? "SCALAR" : "NaN";
  if (typeof value === "string") return "STRING";
  if (typeof value === "boolean") return "BOOL";
  return isNil(value) ? "ANY" : Array.isArray(value) ? "ARRAY" : value.typeName;
}

/** C's `%.nf`: the exact decimal value, with ties to even. */
export function fixed(value: number, decimals: number): string {
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const size = Math.abs(value);
  if (size >= 1e21) return sign + BigInt(size) + (decimals > 0 ? `.${"0".repeat(decimals)}` : "");
  const longer = size.toFixed(decimals + 1);
  const isTie = longer.endsWith("5") && Number.isInteger(size * 2 ** (decimals + 1));
  const cut = longer.slice(0, decimals > 0 ? -1 : -2);
  return sign + (isTie && Number(cut.at(-1)) % 2 === 0 ? cut : size.toFixed(decimals));
}

/** C's `%g`: six digits. */
function general(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "-nan(ind)" : value > 0 ? "inf" : "-inf";
  if (Number.isInteger(value) && Math.abs(value) < 1e6) return Object.is(value, -0) ? "-0" : String(value);
  const [digits, power] = value.toExponential(5).split("e") as [string, string];
  const exponent = Number(power);
  if (exponent >= -4 && exponent < 6) return String(Number(value.toPrecision(6)));
  return `${Number(digits)}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** As `str` prints it. `decimals` is the setting of unary `toFixed`. */
export function show(value: Value, decimals = -1): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  if (typeof value === "number")
    return decimals >= 0 && Number.isFinite(value) ? fixed(value, decimals) : general(value);
  if (Array.isArray(value)) return `[${Array.from(value, (item) => show(item, decimals)).join(",")}]`;
  if (isNil(value)) return value === NIL ? "any" : "<null>";
  return typeof value === "boolean" ? String(value) : value.show();
}

/** As `format` and `joinString` print it. */
export const showBare = (value: Value, decimals = -1): string =>
  typeof value === "string" ? value : show(value, decimals);

/** As `isEqualTo` compares. */
export function same(one: Value, other: Value): boolean {
  if (isNil(one) || isNil(other)) return false;
  if (typeof one !== "object" || typeof other !== "object") return one === other;
  if (one === other) return true;
  if (Array.isArray(one) || Array.isArray(other)) {
    return (
      Array.isArray(one) &&
      Array.isArray(other) &&
      one.length === other.length &&
      [...one].every((item, index) => same(item, other[index]))
    );
  }
  if (one instanceof HashMap && other instanceof HashMap) {
    return (
      one.pairs.size === other.pairs.size &&
      [...one.pairs].every(([key, [, value]]) => same(value, other.pairs.get(key)?.[1]))
    );
  }
  return one.typeName === other.typeName && one.identity === other.identity;
}

const namespaceNumbers = new WeakMap<Namespace, number>();
let namespaceCount = 0;

export function hashKey(key: Value): string {
  if (typeof key === "string") return `"${key}`;
  if (typeof key === "number" || typeof key === "boolean") return String(key);
  if (Array.isArray(key)) return JSON.stringify(key.map(hashKey));
  if (key instanceof Namespace)
    return `namespace ${namespaceNumbers.get(key) ?? (namespaceNumbers.set(key, ++namespaceCount), namespaceCount)}`;
  if (key && /^(CODE|SIDE|CONFIG)$/.test(key.typeName)) return `${key.typeName} ${String(key.identity)}`;
  throw new ScriptError(`Type ${typeNameOf(key)} cannot be the key of a hash map`);
}

/** As unary `+` copies. `seen` keeps what was shared, shared. */
export function copy(value: Value, seen?: Map<Value, Value>): Value {
  if (!Array.isArray(value) && !(value instanceof HashMap)) return value;
  let result = seen?.get(value);
  if (result) return result;
  if (Array.isArray(value)) result = Array.from(value, (item) => copy(item, seen));
  else {
    const map = (result = new HashMap());
    for (const [key, item] of value.pairs.values()) map.set(key, copy(item, seen));
  }
  seen?.set(value, result);
  return result;
}

/** One element of a command's array, checked as the engine checks it. */
export function expect<T extends "number" | "string" | "boolean">(
  value: Value,
  type: T,
): T extends "number" ? number : T extends "string" ? string : boolean {
  if (typeof value !== type) throw new ScriptError(`Type ${typeNameOf(value)}, expected ${type}`);
  return value as never;
}

export function expectArray(value: Value, least = 0): Value[] {
  if (!Array.isArray(value)) throw new ScriptError(`Type ${typeNameOf(value)}, expected array`);
  if (value.length < least) throw new ScriptError(`${value.length} elements provided, ${least} expected`);
  return value;
}
