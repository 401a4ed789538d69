import { LONGEST_STRING } from "../../../../runtime/wire/protocol";
import { closingQuote } from "../../../syntax/characters";
import { Code } from "../../language/code";
import {
  expect,
  float,
  fromBytes,
  HashMap,
  lower,
  NIL,
  Plain,
  ScriptError,
  show,
  showBare,
  toBytes,
  type Value,
} from "../../language/values";
import type { Entity } from "../../world/entities";
import type { Commands, Script } from "../types";
import { keysAndValues } from "./hash-maps";
import { unitsOf } from "./unicode";

const LONGEST_FORMAT = 8_388_608;

export function bounded(text: string): string {
  if (text.length > LONGEST_STRING) throw new ScriptError(`A string is past the limit of ${LONGEST_STRING} characters`);
  return text;
}

function format([text, ...values]: Value[], { decimals }: Script): string {
  if (typeof text !== "string") return "";
  const fill = (_mark: string, number: string): string =>
    number === "%"
      ? "%"
      : Number(number) >= 1 && Number(number) <= values.length
        ? showBare(values[Number(number) - 1], decimals)
        : "";
  return text.replace(/%(%|\d*)/g, fill).slice(0, LONGEST_FORMAT);
}

const SIMPLE_WORD = /true|false|nil|null|<null>|any|[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;

/** On an error it gives the part that it has read, as the engine does. */
function parseSimpleArray(text: string, script: Script): Value[] {
  const open: Value[][] = [];
  let root: Value[] = [];
  let afterValue = false;
  for (let at = 0; at < text.length;) {
    const char = text[at]!;
    const current = open.at(-1);
    let end = at + 1;
    if (char === "[" && !afterValue) {
      const array: Value[] = [];
      if (current) current.push(array);
      else root = array;
      open.push(array);
    } else if (current && char === "]") {
      open.pop();
      if (open.length === 0) return root;
      afterValue = true;
    } else if (current && char === "," && afterValue) afterValue = false;
    else if (char > " ") {
      const quoted = char === '"' || char === "'";
      SIMPLE_WORD.lastIndex = at;
      end = quoted ? closingQuote(text, at) + 1 : SIMPLE_WORD.test(text) ? SIMPLE_WORD.lastIndex : 0;
      if (!current || afterValue || end === 0) break;
      const word = quoted ? "" : text.slice(at, end).toLowerCase();
      if (quoted) current.push(text.slice(at + 1, end - 1).replaceAll(char + char, char));
      else
        current.push(/\d/.test(word) ? float(Number(word)) : word === "true" ? true : word === "false" ? false : NIL);
      afterValue = true;
    }
    at = end;
  }
  script.complain("parseSimpleArray format error");
  return root;
}

const structured = (text: string): Value => new Plain("TEXT", text);

const characterClass = (characters: string): string => characters.replace(/[\\\]^-]/g, "\\$&");

/** `where` is 0 for both ends, 1 for the start and 2 for the end. */
function trimmed(text: string, characters: string, where: number): string {
  let [start, end] = [0, text.length];
  while (where !== 2 && start < end && characters.includes(text[start]!)) start++;
  while (where !== 1 && start < end && characters.includes(text[end - 1]!)) end--;
  return text.slice(start, end);
}

export const strings: Commands = {
  nular: { endl: () => "\r\n", lineBreak: () => structured("") },
  unary: {
    str: (value: Value, { decimals }) => bounded(show(value, decimals)),
    format,
    parseSimpleArray,
    toLower: (text: string) => toBytes(fromBytes(text).toLowerCase()),
    toUpper: (text: string) => toBytes(fromBytes(text).toUpperCase()),
    toLowerANSI: lower,
    trim: (text: string) => trimmed(text, " \t\r\n", 0),
    toUpperANSI: (text: string) => text.replace(/[a-z]+/g, (run) => run.toUpperCase()),
    forceUnicode: (mode: number, script) => void (script.unicode = Math.sign(Math.round(mode))),
    formatText: (row: Value[], script) => structured(format(row, script)),
    composeText: (parts: Value[]) => structured(parts.map((part) => showBare(part)).join("")),
    image: () => structured(""),
    toArray(value: string | HashMap) {
      if (value instanceof HashMap) return keysAndValues(value);
      return fromBytes(value)
        .split("")
        .map((unit) => unit.charCodeAt(0));
    },
    toString: (value: Value[] | Code) =>
      value instanceof Code
        ? value.program.source
        : toBytes(
            value
              .map((unit) => String.fromCharCode(expect(unit, "number")))
              .join("")
              .split("\0")[0]!,
          ),
    text: (text: string | Entity) =>
      typeof text === "string" ? structured(text) : (text.properties.get("text") ?? ""),
    parseText: (markup: string) => structured(markup.replace(/<[^>]*>/g, "")),
  },
  binary: {
    joinString: (items: Value[], separator: string, { decimals }) =>
      bounded(items.map((item) => showBare(item, decimals)).join(separator)),
    splitString(text: string, separators: string, script) {
      const { from, to } = unitsOf(script);
      const pattern = separators ? `[^${characterClass(from(separators))}]+` : "[^]";
      return (from(text).match(new RegExp(pattern, "g")) ?? []).map(to);
    },
    trim(text: string, [characters, where]: Value[], script) {
      const { from, to } = unitsOf(script);
      return to(trimmed(from(text), from(expect(characters, "string")), expect(where ?? 0, "number")));
    },
    setAttributes: (text: Value) => structured(showBare(text)),
  },
};
