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
import type { Commands, Script } from "../types";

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
const preprocessed = (path: string, { game }: Script): string => game.files.preprocess(path).text;

export const strings: Commands = {
  nular: { endl: () => "\r\n" },
  unary: {
    str: (value: Value, { decimals }) => bounded(show(value, decimals)),
    format,
    parseSimpleArray,
    toLower: (text: string) => toBytes(fromBytes(text).toLowerCase()),
    toUpper: (text: string) => toBytes(fromBytes(text).toUpperCase()),
    toLowerANSI: lower,
    trim: (text: string) => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, ""),
    toArray(value: string | HashMap) {
      if (value instanceof HashMap) return [0, 1].map((side) => [...value.pairs.values()].map((pair) => pair[side]));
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
    text: (text: Value) => structured(expect(text, "string")),
    parseText: (markup: string) => structured(markup.replace(/<[^>]*>/g, "")),
    compile: (text: string, { game }) => game.compile(text),
    compileFinal: (code: Value, script) =>
      new Code((code instanceof Code ? code : script.game.compile(expect(code, "string"))).program, true),
    isFinal: (code: Value) => code instanceof Code && code.final,
    compileScript: ([path, final]: Value[], { game }) =>
      new Code(game.compileFile(expect(path, "string")).program, final === true),
    preprocessFile: preprocessed,
    preprocessFileLineNumbers: preprocessed,
    loadFile: (path: string, { game }) => game.files.read(path).text,
    fileExists: (path: string, { game }) => game.files.exists(path),
  },
  binary: {
    joinString: (items: Value[], separator: string, { decimals }) =>
      bounded(items.map((item) => showBare(item, decimals)).join(separator)),
    splitString: (text: string, separators: string) =>
      separators
        ? [...text]
            .map((char) => (separators.includes(char) ? "\0" : char))
            .join("")
            .split("\0")
            .filter(Boolean)
        : [...text],
  },
};
