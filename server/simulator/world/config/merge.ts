import type { ConfigClass, ConfigProperty, Name } from "../../../syntax/config/tree";
import { cached } from "../../../text/multimap";
import { float } from "../../language/values";
import { Config, type ConfigValue } from "./entry";

export interface MergeOptions {
  readonly source?: Config["sources"][number];
  /** Its classes stand in for the game's own, which have more in them. */
  readonly partial?: boolean;
  /** Where `import` looks. */
  readonly importsFrom?: Config;
}

const NUMBER = /^[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|0x[\da-f]+)$/i;

function unquoted(text: string): ConfigValue {
  if (!NUMBER.test(text)) return text;
  return float(text[0] === "-" ? -Number(text.slice(1)) : Number(text));
}

function itemsOf(list: string): ConfigValue[] {
  const open: ConfigValue[][] = [[]];
  for (const [token] of list.matchAll(/[{}]|"[^"]*(?:""[^"]*)*"|'[^']*(?:''[^']*)*'|[^\s{},;"][^{},;]*/g)) {
    const text = token.trim();
    const quote = /^(["'])[^]*\1$/.exec(text)?.[1];
    if (text === "{") {
      const inner: ConfigValue[] = [];
      open.at(-1)?.push(inner);
      open.push(inner);
    } else if (text === "}") open.pop();
    else open.at(-1)?.push(quote ? text.slice(1, -1).replaceAll(quote + quote, quote) : unquoted(text));
  }
  return (open[0]?.[0] as ConfigValue[] | undefined) ?? [];
}

function valueOf({ list, value, more = [] }: ConfigProperty): ConfigValue | undefined {
  if (list !== undefined) return itemsOf(list);
  return value && (value.quote ? [value, ...more].map((line) => line.value).join("\n") : unquoted(value.value));
}

function entryIn(owner: Config, { key, text }: Name, { source }: MergeOptions): Config {
  const entry = owner.entries.get(key) ?? new Config(text, owner);
  owner.entries.set(key, entry);
  if (source && entry.sources.at(-1) !== source) entry.sources.push(source);
  return entry;
}

function mergeProperty(owner: Config, property: ConfigProperty, options: MergeOptions): void {
  const value = valueOf(property);
  if (value === undefined) return;
  const entry = entryIn(owner, property.name, options);
  if (property.appends && Array.isArray(entry.value)) for (const item of [value].flat()) entry.value.push(item);
  else Object.assign(entry, { value, appends: Boolean(property.appends) && Array.isArray(value) });
}

/** For each class, how many of those in it name each base. */
const heirs = new WeakMap<Config, Map<string, number>>();

function countHeir(owner: Config, base: string | undefined, change: number): void {
  if (!base) return;
  const counts = cached(heirs, owner, () => new Map<string, number>());
  counts.set(base, (counts.get(base) ?? 0) + change);
}

function mergeClass(owner: Config, written: ConfigClass, options: MergeOptions): void {
  const entry = entryIn(owner, written.name, options);
  countHeir(owner, entry.baseName, -1);
  countHeir(owner, written.base, 1);
  // As in the game, a class that is opened again takes the new base, even if that is none.
  Object.assign(entry, { value: undefined, declaredOnly: false, baseName: written.base });
  if (options.partial) entry.mayLack = () => true;
  merge(entry, written, options);
}

function declare(owner: Config, name: Name): void {
  if (!owner.entries.has(name.key)) entryIn(owner, name, {}).declaredOnly = true;
}

function bringIn(owner: Config, from: Name, name: Name, { importsFrom }: MergeOptions): void {
  const original = owner.hierarchy
    .slice(1)
    .reduce((at, step) => at?.child(step.name), importsFrom)
    ?.child(from.text);
  if (original?.isClass) entryIn(owner, name, {}).imported = original;
  else declare(owner, name);
}

/** The game keeps a class that another still inherits from. */
function remove(owner: Config, { key }: Name): void {
  if (heirs.get(owner)?.get(key)) return;
  countHeir(owner, owner.entries.get(key)?.baseName, -1);
  owner.entries.delete(key);
}

/** Writes one file's class over what is there, entry by entry in the order of the text. */
export function merge(owner: Config, written: ConfigClass, options: MergeOptions = {}): void {
  const steps: (readonly [Name, () => void])[] = [
    ...written.properties.map((one) => [one.name, () => mergeProperty(owner, one, options)] as const),
    ...written.classes.map((one) => [one.name, () => mergeClass(owner, one, options)] as const),
    ...written.declarations.map((name) => [name, () => declare(owner, name)] as const),
    ...(written.deletions ?? []).map((name) => [name, () => remove(owner, name)] as const),
    ...(written.imports ?? []).map(({ from, name }) => [name, () => bringIn(owner, from, name, options)] as const),
  ];
  for (const [, step] of steps.sort(([one], [other]) => one.start - other.start)) step();
}
