import { CHOICES } from "./choices";
import { LISTS } from "./lists";

// Reads the table's notation, which docs/commands.md describes.

/** One kind of value that an operand or element may be. */
export interface Shape {
  /** As written, such as `PositionASL` or `[x: Number, y: Number]`. */
  readonly written: string;
  /** As the engine tells types apart, with `Any[]` for every array. */
  readonly type: string;
  /** The elements of an array, where they are known. */
  readonly items?: readonly Part[];
  /** The last element may come any number of times. */
  readonly repeats?: boolean;
  readonly choices?: readonly string[];
}

/** An operand, or an element of one. */
export interface Part {
  /** Empty for an operand that is written as a list. */
  readonly name: string;
  readonly optional: boolean;
  readonly shapes: readonly Shape[];
  readonly since?: string;
}

/** One way to write a command. */
export interface Form {
  readonly left?: Part;
  readonly right?: Part;
  readonly returns: string;
  /** When it came later than its command. */
  readonly since?: string;
}

export type Locality = "local" | "global";

export interface Entry {
  readonly summary: string;
  readonly since?: string;
  /** Whether the operands must be local to the machine that runs the command. */
  readonly arguments?: Locality;
  readonly effect?: Locality;
  readonly serverOnly: boolean;
  readonly forms: readonly Form[];
}

/** A form's line, cut into its pieces. */
export interface FormText {
  readonly left: string | undefined;
  readonly right: string | undefined;
  readonly returns: string;
  readonly since: string | undefined;
}

/** Splits outside brackets. */
export function split(text: string, separator: string): string[] {
  if (!text.includes("[")) return text.split(separator);
  const pieces: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "[") depth++;
    else if (text[at] === "]") depth--;
    else if (depth === 0 && text.startsWith(separator, at)) {
      pieces.push(text.slice(start, at));
      start = at + separator.length;
    }
  }
  return [...pieces, text.slice(start)];
}

export const nameOf = (entry: string): string => entry.slice(0, entry.indexOf(" "));

export const versionOf = (entry: string): string | undefined => /^\S+ \(([\d.]+)/.exec(entry)?.[1];

export function formTexts(entry: string): FormText[] {
  const name = nameOf(entry);
  const lines = entry.split("\n  ");
  const texts: FormText[] = [];
  for (let index = 1; index < lines.length; index++) {
    const line = ` ${lines[index]}`;
    const at = line.indexOf(` ${name} `);
    const arrow = line.indexOf(" -> ");
    const version = line.indexOf(" @", arrow);
    if (at < 0 || arrow < 0) throw new Error(`This is no form of ${name}:${line}`);
    texts.push({
      left: line.slice(1, at) || undefined,
      right: line.slice(at + name.length + 2, arrow) || undefined,
      returns: line.slice(arrow + 4, version < 0 ? undefined : version),
      since: version < 0 ? undefined : line.slice(version + 2),
    });
  }
  return texts;
}

export function engineType(written: string): string {
  if (written.endsWith("]") || written in LISTS) return "Any[]";
  return written in CHOICES ? "String" : written;
}

function readItems(list: string): Pick<Shape, "items" | "repeats"> {
  const written = split(list.slice(1, -1), ", ");
  const repeats = written.at(-1) === "...";
  return { items: (repeats ? written.slice(0, -1) : written).map(readPart), repeats };
}

function itemsOf(written: string): Pick<Shape, "items" | "repeats"> {
  if (written.startsWith("[")) return readItems(written);
  if (written in LISTS) return readItems(LISTS[written]!);
  return written.endsWith("[]") && written !== "Any[]" ? readItems(`[element?: ${written.slice(0, -2)}, ...]`) : {};
}

const shapes = new Map<string, Shape>();

function readShape(written: string): Shape {
  let shape = shapes.get(written);
  if (!shape) {
    const { items, repeats } = itemsOf(written);
    shapes.set(written, (shape = { written, type: engineType(written), items, repeats, choices: CHOICES[written] }));
  }
  return shape;
}

export const readType = (type: string): Shape[] => split(type, "|").map(readShape);

export function readPart(text: string): Part {
  if (text.startsWith("[")) return { name: "", optional: false, shapes: readType(text), since: undefined };
  const [, name, optional, type, since] = /^(\w+)(\?)?: (.+?)(?:@([\d.]+))?$/.exec(text) ?? [];
  if (!name) throw new Error(`This is no operand or element: ${text}`);
  return { name, optional: Boolean(optional), shapes: readType(type!), since };
}

export function readEntry(entry: string): Entry {
  const [, facts = "", summary = ""] = /^\S+ \((.*?)\) ?(.*)/.exec(entry) ?? [];
  const locality = (of: string): Locality | undefined =>
    (["local", "global"] as const).find((one) => facts.includes(`${one} ${of}`));
  return {
    summary,
    since: versionOf(entry),
    arguments: locality("arguments"),
    effect: locality("effect"),
    serverOnly: facts.includes("server only"),
    forms: formTexts(entry).map(({ left, right, returns, since }) => ({
      left: left === undefined ? undefined : readPart(left),
      right: right === undefined ? undefined : readPart(right),
      returns,
      since,
    })),
  };
}

export const typeText = ({ shapes }: Part): string => shapes.map(({ written }) => written).join("|");

/** Such as `offset?: PositionRelative`. */
export const partText = (part: Part): string =>
  (part.name ? `${part.name}${part.optional ? "?" : ""}: ${typeText(part)}` : typeText(part)).replace(/@[\d.]+/g, "");
