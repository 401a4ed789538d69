import { expect, expectArray, ScriptError, type Value } from "../../language/values";
import type { Commands, Script } from "../types";
import { whole } from "./arrays";
import { bounded } from "./strings";
import { unitsOf } from "./unicode";

const CLASSES: Readonly<Record<string, string>> = {
  alnum: "A-Za-z0-9",
  alpha: "A-Za-z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  punct: "!-/:-@\\[-`{-~",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};
const ESCAPES: Readonly<Record<string, string>> = { A: "(?<![^])", z: "(?![^])", Z: "(?=\\n*(?![^]))", h: "[ \\t]" };

/** The engine's expressions are Boost's, where a dot takes a line break and `^` and `$` hold at each line. */
function expression(written: string, entire = false): { pattern: RegExp; global: boolean } {
  const [, source = written, flags = "gi"] = /^([^]*)\/([gino]*)$/.exec(written) ?? [];
  const translated = source.replace(
    /\[:(\w+):\]|\\([^])/g,
    (found, name?: string, escaped?: string) => (name ? CLASSES[name] : ESCAPES[escaped!]) ?? found,
  );
  try {
    const text = entire ? `${ESCAPES.A}(?:${new RegExp(translated).source})${ESCAPES.z}` : translated;
    return { pattern: new RegExp(text, `dgms${flags.includes("i") ? "i" : ""}`), global: flags.includes("g") };
  } catch (error) {
    throw new ScriptError(`Regex error: ${(error as Error).message}`);
  }
}

function matchesIn(text: string, written: string, from = 0): RegExpExecArray[] {
  const { pattern, global } = expression(written);
  pattern.lastIndex = from;
  if (global) return [...text.matchAll(pattern)];
  const first = pattern.exec(text);
  return first ? [first] : [];
}

/** Boost's Perl format, with its escapes that change the case of what follows. */
function replacement(format: string, match: RegExpExecArray, before: string): string {
  const after = match.input.slice(match.index + match[0].length);
  const specials: Record<string, string> = { "&": match[0], "`": before, "'": after, $: "$" };
  const captured = (name: string): string => (/^\d/.test(name) ? match[Number(name)] : match.groups?.[name]) ?? "";
  let [result, mode, next] = ["", "E", ""];
  for (const [token, group, escaped] of format.matchAll(/\$(\d+|\{\d+\}|\+\{\w+\}|[&`'$])|\\([^])|[^]/g)) {
    if (escaped && "LUE".includes(escaped)) mode = escaped;
    else if (escaped && "lu".includes(escaped)) next = escaped;
    else {
      let text = group ? (specials[group] ?? captured(group.replace(/\W/g, ""))) : token;
      if (escaped) text = /\d/.test(escaped) ? captured(escaped) : ({ n: "\n", r: "\r", t: "\t" }[escaped] ?? escaped);
      text = mode === "L" ? text.toLowerCase() : mode === "U" ? text.toUpperCase() : text;
      if (next && text) text = (next === "l" ? text[0]!.toLowerCase() : text[0]!.toUpperCase()) + text.slice(1);
      if (text) next = "";
      result += text;
    }
  }
  return result;
}

function regexReplace(haystack: string, row: Value[], script: Script): string {
  const { from, to } = unitsOf(script);
  const text = from(haystack);
  const format = from(expect(expectArray(row, 2)[1], "string"));
  let [result, copied] = ["", 0];
  for (const match of matchesIn(text, from(expect(row[0], "string")))) {
    const before = text.slice(copied, match.index);
    result += before + replacement(format, match, before);
    copied = match.index + match[0].length;
  }
  return bounded(to(result + text.slice(copied)));
}

export const regex: Commands = {
  binary: {
    regexMatch(text: string, written: string, script) {
      const { from } = unitsOf(script);
      return script.orElse(() => expression(from(written), true).pattern.test(from(text)), false);
    },
    regexFind(text: string, [written, start]: Value[], script) {
      const { from, to } = unitsOf(script);
      return matchesIn(from(text), from(expect(written, "string")), whole(start ?? 0)).map((match) =>
        match.flatMap((part, index) => (part === undefined ? [] : [[to(part), match.indices![index]![0]]])),
      );
    },
    regexReplace,
  },
};
