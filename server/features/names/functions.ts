import type { Body, Read } from "../../analysis/facts";
import { isAny } from "../../analysis/types";
import { textsOf } from "../../analysis/typed-lists";
import { scan } from "../../syntax/preprocessor/scan";
import { parse } from "../../syntax/sqf/parser";
import { plainComment } from "../../text/comments";
import { locate, type Location, type SourceFile, type Span } from "../../text/location";
import { uniqueBy } from "../../text/multimap";
import { baseName } from "../../text/paths";
import type { Document } from "../cursor";
import { codeBlock, plainText, shownType } from "../documentation";

export interface FunctionDescription {
  readonly name: string;
  /** Such as `_delay: Number = 5`. */
  readonly params: readonly string[];
  readonly result: string | undefined;
  readonly header: string;
  /** A sentence on where it comes from and how it runs. */
  readonly note?: string;
}

const LONGEST_DEFAULT = 40;

/** The comments that a script opens with, before or between its includes. */
function headerOfScript(file: SourceFile): string {
  const { comments, parts, text } = scan(file);
  const code = parts.find((part) => part.kind === "text" && !part.blank);
  const firstCode = code ? code.start + text.slice(code.start).search(/[^\s\uFFFF]/) : text.length;
  const leading = comments.filter(({ end }) => end <= firstCode).map(({ start, end }) => file.text.slice(start, end));
  // CBA's scripts keep their debug switches in comments.
  const prose = leading.filter((comment) => !/^\/\/\s*#/.test(comment));
  const block = prose.find((comment) => comment.startsWith("/*") && comment.includes("\n"));
  return plainComment(block ? [block] : prose);
}

/** The comments right above a line. */
export function commentAbove(file: SourceFile | undefined, { start }: Location): string {
  if (!file) return "";
  const above: string[] = [];
  let next = file.text.lastIndexOf("\n", start - 1) + 1;
  for (const comment of scan(file)
    .comments.filter(({ end }) => end <= next)
    .reverse()) {
    const lineStart = file.text.lastIndexOf("\n", comment.start - 1) + 1;
    if (
      !/^[ \t\r]*\n[ \t]*$/.test(file.text.slice(comment.end, next)) ||
      file.text.slice(lineStart, comment.start).trim()
    )
      break;
    above.unshift(file.text.slice(comment.start, comment.end));
    next = comment.start;
  }
  return plainComment(above);
}

/** The elements of an array, as they are written. */
function itemsWritten(text: string): string[] {
  const [array] = parse(text, { incomplete: true }).root.statements;
  return array?.kind === "array" ? array.items.map(({ start, end }) => text.slice(start, end)) : [];
}

function describeParam({ codebase }: Document, read: Read | undefined): string {
  if (!read?.name) return "_";
  const textOf = (at: Span): string => {
    const { file, start, end } = locate(at);
    return codebase.files.get(file)?.text.slice(start, end).replace(/\s+/g, " ") ?? "";
  };
  const row = read.list?.entries[read.path[0]!];
  const [, fallback] = row ? itemsWritten(textOf(row)) : [];
  const written = fallback?.trim();
  const type = read.expects ? `: ${shownType(read.expects.type)}` : "";
  return `${read.name}${type}${written ? ` = ${written.length > LONGEST_DEFAULT ? "…" : written}` : ""}`;
}

/** `definition` is where a function that is no script of its own gets its name. */
export function describeFunction(
  document: Document,
  name: string,
  body: Body,
  definition?: Location,
): FunctionDescription {
  const { codebase, flow } = document;
  if (body.exposed) {
    const { resultText, comment, isAsync } = body.exposed;
    const waits = isAsync ? " It is async, so its caller must be able to suspend." : "";
    const note = `A plugin exposes it, in ${baseName(locate(body.at).file)}.${waits}`;
    return { name, params: textsOf(body.exposed), result: resultText, header: comment, note };
  }
  // A function that only hands `_this` on takes what its callee takes.
  const [taker = body] = body.reads.length > 0 ? [body] : body.forwards.flatMap(({ handler }) => flow.bodies(handler!));
  const reads = uniqueBy(
    taker.reads.filter(({ path, name }) => path.length === 1 && path[0]! >= 0 && name),
    ({ path }) => path[0],
  );
  const length = Math.min(Math.max(-1, ...reads.map(({ path }) => path[0]!)) + 1, 100);
  const script = codebase.files.get(body.script);
  const result = flow.typeOf(body.result);
  return {
    name,
    params: Array.from({ length }, (_, index) =>
      describeParam(
        document,
        reads.find(({ path }) => path[0] === index),
      ),
    ),
    result: isAny(result) ? undefined : shownType(result),
    header: script
      ? headerOfScript(script)
      : definition
        ? commentAbove(codebase.files.get(definition.file), definition)
        : "",
  };
}

/** The functions that a global holds: the codebase's own, or else that of the game or of an installed mod. */
export function functionsNamed(document: Document, key: string): FunctionDescription[] {
  const found = document.view
    .definitions(key)
    .flatMap(({ name, at, value }) => document.flow.bodies(value).map((body) => ({ name, at, body })));
  const packed = found.length === 0 ? document.library.find(key) : undefined;
  const script = packed?.path && /\.sqf$/i.test(packed.path) && document.codebase.factsOf(packed.path).main;
  if (script) return [describeFunction(document, packed.name, script)];
  return uniqueBy(found, ({ body }) => body)
    .slice(0, 3)
    .map(({ name, at, body }) => describeFunction(document, name, body, locate(at)));
}

export const afterParams = ({ name, result }: FunctionDescription): string =>
  `] call ${name}${result ? ` -> ${result}` : ""}`;

export const documentHeader = ({ header, note }: FunctionDescription): string =>
  [header && codeBlock(header, "text"), note && plainText(note)].filter(Boolean).join("\n\n");

export function documentFunction(described: FunctionDescription): string {
  const { params } = described;
  const list = params.join(", ").length > 80 ? `\n  ${params.join(",\n  ")}\n` : params.join(", ");
  return [codeBlock(`[${list}${afterParams(described)}`), documentHeader(described)].filter(Boolean).join("\n\n");
}
