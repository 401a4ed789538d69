import { scan } from "../../syntax/preprocessor/scan";
import { parse } from "../../syntax/sqf/parser";
import { pathTo } from "../../syntax/sqf/tree";
import { wordEnd, isWordPart } from "../../syntax/characters";
import type { Location, SourceFile } from "../../text/location";
import type { OpenFile } from "../../workspace/codebase";
import { callsAround, expansionOf, nameIn } from "../names/macros";

// The words of a source that the analysis did not take for a name. A rename must still decide what each one is.

export interface UnreadWord {
  readonly location: Location;
  /** What it is, or is part of, once macros are expanded. */
  readonly name: string;
  /**
   * `code` is switched off, unused or handed to an unknown macro, and `define` is a macro's body.
   * `whole` is all of a string, `script` is in a string that reads like code, and `text` is in any other.
   * `other` is a path, a message, or a config's class or key.
   */
  readonly setting: "code" | "define" | "whole" | "script" | "text" | "other";
  readonly quoted: boolean;
}

/** A string beside these is a config's class or a message. */
const TAKES_NO_NAME = new Set(">> createdialog createdisplay localize hint hintsilent systemchat diag_log".split(" "));

/** The string around an offset, told by the quotes on its line. */
function stringAround(text: string, offset: number): string | undefined {
  const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
  for (const { 0: found, index } of text.slice(lineStart, offset + 2000).matchAll(/"(?:[^"]|"")*"|'(?:[^'\n]|'')*'/g)) {
    if (lineStart + index > offset) break;
    if (offset < lineStart + index + found.length)
      return found.slice(1, -1).replaceAll(found[0]! + found[0], found[0]!);
  }
  return undefined;
}

function settingInString(content: string, name: string): UnreadWord["setting"] {
  if (content.toLowerCase() === name.toLowerCase()) return "whole";
  const { root, sound, problems } = parse(content.replace(/%\d+/g, "(0)"));
  const isCode =
    sound &&
    problems.length === 0 &&
    root.statements.some((node) => "operator" in node || (node.kind === "assignment" && !content.includes("%")));
  return isCode ? "script" : "text";
}

function wordAround(text: string, offset: number): { start: number; end: number } {
  let start = offset;
  while (isWordPart(text.charCodeAt(start - 1))) start--;
  return { start, end: wordEnd(text, offset) };
}

const isInPath = (text: string, start: number, end: number): boolean =>
  /[\\/]/.test(text[start - 1] ?? "") || /^(\\|\.[a-z])/i.test(text.slice(end, end + 2));

function classify(
  { preprocessed, detail }: OpenFile,
  file: SourceFile,
  location: Location,
): Omit<UnreadWord, "location"> {
  const written = file.text.slice(location.start, location.end);
  const offset = preprocessed?.map.offsetOf(file.path, location.start);
  if (!preprocessed) {
    const literal = detail.literals.findLast(({ start, end }) => start <= location.start && location.end <= end);
    const isWhole = literal?.start === location.start && literal.end === location.end;
    const content = isWhole ? written : literal && stringAround(file.text, location.start);
    const quoted = content !== undefined;
    return { name: written, quoted, setting: quoted ? settingInString(content, written) : "other" };
  }
  const { text, macros } = preprocessed;
  if (offset === undefined || text.slice(offset, offset + written.length) !== written) {
    const [call] = callsAround(file, macros, location.start);
    const expansion = call ? expansionOf(file, macros, call) : "";
    const name = nameIn(expansion) || written;
    const content = stringAround(file.text, location.start);
    const quoted = content !== undefined || /["']/.test(expansion);
    const directive = scan(file).parts.find(
      ({ kind, start, end }) => kind === "directive" && start <= location.start && location.end <= end,
    );
    if (isInPath(file.text, location.start, location.end)) return { name, quoted, setting: "other" };
    return {
      name,
      quoted,
      setting:
        content !== undefined && settingInString(content, name) === "text" ? "text" : directive ? "define" : "code",
    };
  }
  const { start, end } = wordAround(text, offset);
  const name = text.slice(start, end);
  const [node, parent] = detail.config ? [] : pathTo(detail.units[0]!.root, offset).toReversed();
  const isOperand = node?.kind === "string" && parent && "operator" in parent && TAKES_NO_NAME.has(parent.operator.key);
  const content = node ? (node.kind === "string" ? node.value : undefined) : stringAround(text, offset);
  const quoted = content !== undefined;
  if (isOperand || isInPath(text, start, end)) return { name, quoted, setting: "other" };
  return { name, quoted, setting: quoted ? settingInString(content, name) : node ? "code" : "other" };
}

/** Each of `words` in one file of a reading, outside comments, unless `isTaken` says that it is a known name's. */
export function unreadWords(
  reading: OpenFile,
  file: SourceFile,
  words: RegExp,
  isTaken: (location: Location) => boolean,
): UnreadWord[] {
  return [...(reading.preprocessed ? scan(file).text : file.text).matchAll(words)].flatMap(({ 0: found, index }) => {
    const location = { file: file.path, start: index, end: index + found.length };
    return isTaken(location) ? [] : { location, ...classify(reading, file, location) };
  });
}

/** Finds any of these as a whole word, in any letter case. */
export const wordsPattern = (...words: readonly string[]): RegExp =>
  new RegExp(`(?<!\\w)(?:${words.map((word) => word.replace(/\W/g, "\\$&")).join("|")})(?!\\w)`, "gi");
