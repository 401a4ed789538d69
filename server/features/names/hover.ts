import { VARIABLES } from "../../../runtime/catalog/callbacks/variables";
import { WIKI } from "../../../runtime/catalog/model";
import { describeThis } from "../../../runtime/catalog/signature";
import type { Value } from "../../analysis/facts";
import { paramAt } from "../../analysis/signatures";
import { SETTING, UNKNOWN } from "../../analysis/values";
import { textsOf } from "../../analysis/typed-lists";
import { plural } from "../../checks/wording";
import { linesOf } from "../../text/lines";
import { locate, type Location } from "../../text/location";
import { baseName } from "../../text/paths";
import type { Hover } from "../answers";
import type { Cursor, Document } from "../cursor";
import { codeBlock, knownType, plainText, RULE, shownType } from "../documentation";
import { commentAbove, describeFunction, documentFunction, functionsNamed } from "./functions";
import { callFrom, callsAround, expand, expansionOf } from "./macros";
import { namedAt, type Named } from "./occurrences";

const LONGEST_LINE = 160;
const LONGEST_EXPANSION = 1500;

/** The locals that a command sets for its block. */
const BLOCK_VARIABLES: Readonly<Record<string, string>> = {
  _this: "What this code was passed.",
  _x: "The element that the loop is at, or a hash map's key.",
  _y: "The value of the hash map's key that the loop is at.",
  _forEachIndex: "The index of the element that the loop is at.",
  _exception: "What was thrown.",
};

/** Its usual spelling, if the key is that of such a local. */
export const blockVariable = (key: string): string | undefined =>
  Object.keys(BLOCK_VARIABLES).find((name) => name.toLowerCase() === key);

const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

function typeLine({ flow }: Document, name: string, value: Value): string {
  const type = knownType(flow.typeOf(value, false));
  return codeBlock(type ? `${name}: ${type}` : name, "text");
}

function setAt({ codebase, source }: Document, location: Location): string {
  const file = codebase.files.get(location.file);
  if (!file) return "";
  const { line } = linesOf(file).position(location.start);
  const place = location.file === source.path ? "on" : `in ${plainText(baseName(location.file))},`;
  const comment = commentAbove(file, location);
  const code = cut(linesOf(file).content(line).trim(), LONGEST_LINE);
  return [`Set ${place} line ${line + 1}:`, codeBlock(code), comment && codeBlock(comment, "text")]
    .filter(Boolean)
    .join("\n\n");
}

export function documentArgument(document: Document, name: string, value: Value): string[] {
  const origins =
    value.kind !== "argument"
      ? []
      : document.flow.inputsOf(value.body).flatMap((event) => {
          const param = paramAt(event, value.path);
          const since = param?.since ? `, since Arma 3 ${param.since}` : "";
          return param ? plainText(`${param.name}, index ${value.path.at(-1)} of ${event.name}${since}.`) : [];
        });
  const declared = value.kind === "argument" && origins.length === 0 && value.read?.expects?.type;
  return [
    declared ? codeBlock(`${name}: ${shownType(declared)}`, "text") : typeLine(document, name, value),
    ...origins,
  ];
}

function callbackVariable(cursor: Cursor, { key, binding }: Named): string | undefined {
  const body = cursor.body();
  const set = body ? cursor.flow.callbacksOf(body).flatMap(({ callback }) => callback!.variables ?? []) : [];
  // Names such as `_target` mean this only in the callbacks that set them.
  const known = /^_?this/.test(key) ? Object.keys(VARIABLES) : binding && binding.origin !== "free" ? [] : set;
  const name = known.find((one) => one.toLowerCase() === key);
  if (!name) return undefined;
  const { type, summary, since } = VARIABLES[name]!;
  return `${codeBlock(`${name}: ${type}`, "text")}\n\n${summary}${since ? ` Since Arma 3 ${since}.` : ""}`;
}

function documentLocal(
  cursor: Cursor,
  { name, key, binding, value = binding?.uses[0]?.value ?? UNKNOWN }: Named,
): string {
  const inputs = value.kind === "this" ? cursor.flow.inputsOf(value.body) : [];
  if (inputs.length > 0)
    return codeBlock(inputs.map((event) => `${name}: ${describeThis(event)}  (${event.name})`).join("\n"), "text");
  const first = binding?.uses.find(({ role }) => role !== "read");
  if (value.kind === "code" && first)
    return documentFunction(describeFunction(cursor, name, value.body, locate(first.at)));
  const implicit = BLOCK_VARIABLES[blockVariable(key) ?? ""];
  const origin =
    binding?.origin === "implicit" || !first
      ? (implicit ?? "A local that this code does not set. A caller may have.")
      : setAt(cursor, locate(first.at));
  return [...documentArgument(cursor, name, value), origin].join("\n\n");
}

export function documentGlobal(document: Document, name: string): string {
  const key = name.toLowerCase();
  const functions = functionsNamed(document, key);
  if (functions.length > 0) return functions.map(documentFunction).join(RULE);
  const definitions = document.view.definitions(key);
  const first = definitions.find(({ value }) => value === SETTING) ?? definitions[0];
  if (!first) {
    const link = key.startsWith("bis_fnc_") ? ` [Wiki](${WIKI}BIS_fnc_${name.slice("bis_fnc_".length)})` : "";
    const origin = document.library.find(key)
      ? "A function of the game or of an installed mod."
      : "Nothing in this project sets it. The game, the editor or another mod may.";
    return `${codeBlock(name, "text")}\n\n${origin}${link}`;
  }
  const others = definitions.length > 1 && `Also set in ${plural(definitions.length - 1, "other place")}.`;
  const kind = first.value === SETTING && "A CBA setting.";
  return [typeLine(document, first.name, { kind: "global", key }), kind, setAt(document, locate(first.at)), others]
    .filter(Boolean)
    .join("\n\n");
}

function documentOwnEvent({ flow, view }: Cursor, { name }: Named): string {
  const sites = view.sitesNamed(name);
  const count = (action: string): number => sites.filter(({ registrar }) => registrar.action === action).length;
  const lists = sites
    .flatMap((site) => (site.registrar.action === "raise" && flow.passed(site)) || [])
    .map(describeThis);
  const typing = flow.typingOf(name).map(({ takes }) => takes);
  const typed = typing.map((takes) => `[${textsOf(takes).join(", ")}]`);
  const passes = [...new Set(typed.length > 0 ? typed : lists)].slice(0, 3).map((list) => `${name} ${list}`);
  const comment = typing.map((takes) => takes.comment).find(Boolean);
  return `${codeBlock(passes.join("\n") || name, "text")}\n\n${comment ? `${codeBlock(comment, "text")}\n\n` : ""}An event that this project raises in ${plural(count("raise"), "place")} and handles in ${count("add")}.`;
}

export function nameHover(cursor: Cursor): Hover | undefined {
  const named = namedAt(cursor);
  if (!named) return undefined;
  const { kind, name, location } = named;
  if (kind === "event") return { markdown: documentOwnEvent(cursor, named), location };
  return {
    markdown:
      callbackVariable(cursor, named) ??
      (kind === "local" ? documentLocal(cursor, named) : documentGlobal(cursor, name)),
    location,
  };
}

const shownExpansion = (text: string): string =>
  text.trim() ? `Expands to:\n\n${codeBlock(cut(text.trim(), LONGEST_EXPANSION))}` : "Expands to nothing.";

export function macroHover(cursor: Cursor): Hover | undefined {
  const { source, open, codebase } = cursor;
  const { text, ...location } = cursor.word();
  const macros = open.preprocessed?.macros;
  const macro = macros?.get(text);
  if (
    !macros ||
    !macro ||
    (cursor.inText() && open.preprocessed!.map.offsetOf(source.path, location.start + 1) !== undefined)
  )
    return undefined;
  const call = callFrom(source, macro, location.start);
  const expansion = call ? expansionOf(source, macros, call) : macro.params ? undefined : expand(macros, text);
  const comment = macro.location && commentAbove(codebase.files.get(macro.location.file), macro.location);
  const parts = [
    codeBlock(
      cut(
        `#define ${macro.name}${macro.params ? `(${macro.params.join(",")})` : ""} ${macro.body.trim()}`,
        LONGEST_EXPANSION,
      ),
    ),
    expansion !== undefined && expansion.trim() !== macro.body.trim() && shownExpansion(expansion),
    comment && codeBlock(comment, "text"),
  ];
  const named = call && namedAt(cursor)?.kind === "global" && nameHover(cursor)?.markdown;
  return { markdown: parts.filter(Boolean).join("\n\n") + (named ? RULE + named : ""), location };
}

/** On a word that is only text to the macro around it. */
export function argumentHover(cursor: Cursor): Hover | undefined {
  const { source, open, offset } = cursor;
  const { text, ...location } = cursor.word();
  const macros = open.preprocessed?.macros;
  const [call] = macros && /^[a-z_]/i.test(text) ? callsAround(source, macros, offset) : [];
  if (!call) return undefined;
  const written = codeBlock(cut(source.text.slice(call.start, call.end), LONGEST_LINE));
  return { markdown: `${written}\n\n${shownExpansion(expansionOf(source, macros!, call))}`, location };
}
