import type { Occurrence } from "../analysis/names";
import type { Unit } from "../analysis/recorder";
import { SETTING, typeOf } from "../analysis/values";
import { scan } from "../syntax/preprocessor/scan";
import { lex } from "../syntax/sqf/lexer";
import { locate, typedPart, type Location, type Span } from "../text/location";
import { cached } from "../text/multimap";
import { kindOf } from "../workspace/discovery";
import type { Document } from "./cursor";
import { occurrencesOf } from "./names/occurrences";

export const COLOURS = [
  "variable",
  "parameter",
  "property",
  "function",
  "event",
  "macro",
  "keyword",
  "number",
  "operator",
] as const;
export const SHADES = ["declaration", "static", "readonly", "defaultLibrary"] as const;

export interface Coloured {
  readonly location: Location;
  readonly colour: (typeof COLOURS)[number];
  readonly shades: readonly (typeof SHADES)[number][];
}

type Look = Omit<Coloured, "location">;

function lookOfGlobal({ flow }: Document, key: string): Look {
  const definitions = flow.definitions(key);
  if (key.includes("_fnc_") || definitions.some(({ value }) => typeOf(value) === "Code"))
    return { colour: "function", shades: definitions.length > 0 ? [] : ["defaultLibrary"] };
  if (definitions.some(({ value }) => value === SETTING)) return { colour: "variable", shades: ["static", "readonly"] };
  return definitions.length > 0 && definitions.every(({ owned }) => owned)
    ? { colour: "property", shades: [] }
    : { colour: "variable", shades: ["static"] };
}

function lookOfLocal({ binding, role }: Occurrence): Look | undefined {
  const { origin, uses } = binding!;
  // The grammar has a colour of its own for `_this` and `_x`.
  if (origin === "implicit") return undefined;
  const value = uses.find((use) => use.value && typeOf(use.value) !== "Nothing")?.value;
  const colour =
    value?.kind === "argument" && origin !== "free" ? "parameter" : value?.kind === "code" ? "function" : "variable";
  return { colour, shades: role === "declare" ? ["declaration"] : [] };
}

/** Only the analysis knows which strings are code, so the grammar leaves most of those in one colour. */
function codeInString({ text, map }: Unit): [Span, Look][] {
  return lex(text).flatMap(({ kind, command, key, start, end }): [Span, Look][] => {
    const colour = kind === "number" ? "number" : !command ? undefined : /^\w/.test(key) ? "function" : "operator";
    return colour
      ? [
          [
            { map, start, end },
            { colour, shades: colour === "function" ? ["defaultLibrary"] : [] },
          ],
        ]
      : [];
  });
}

function macrosIn({ open, source }: Document): Coloured[] {
  const macros = open.preprocessed!.macros;
  return [...scan(source).text.matchAll(/"[^"]*"|\w+/g)].flatMap(({ 0: word, index }) =>
    macros.has(word)
      ? { location: { file: source.path, start: index, end: index + word.length }, colour: "macro", shades: [] }
      : [],
  );
}

/** In order, and without overlaps. Nothing for a plugin, which TypeScript colours, or for a header that may be C++. */
export function colours(document: Document): Coloured[] | undefined {
  const { open, source } = document;
  if (!open.preprocessed || kindOf(open.facts.file) === "header") return undefined;
  const globals = new Map<string, Look>();
  const lookOf = (one: Occurrence): Look | undefined =>
    one.kind === "local"
      ? lookOfLocal(one)
      : one.kind === "event"
        ? { colour: "event", shades: [] }
        : cached(globals, one.key, () => lookOfGlobal(document, one.key));
  const names = occurrencesOf(open).map((one) => [typedPart(one.at), lookOf(one)] as const);
  const inStrings = open.detail.units
    .filter(({ map }) => map.quotes)
    .flatMap(codeInString)
    .filter(([{ map, start, end }]) => map.isTyped(start, end));
  const all = [
    ...macrosIn(document),
    ...[...names, ...inStrings].flatMap(([at, look]) => (at && look ? { location: locate(at), ...look } : [])),
  ];
  let end = 0;
  return all
    .filter(
      ({ location }) =>
        location.file === source.path &&
        location.end > location.start &&
        !source.text.slice(location.start, location.end).includes("\n"),
    )
    .sort((one, other) => one.location.start - other.location.start)
    .filter(({ location }) => location.start >= end && (end = location.end));
}
