import { commands } from "../../../runtime/catalog/commands";
import { scan, type Directive } from "../../syntax/preprocessor/scan";
import type { Location } from "../../text/location";
import type { Hover } from "../answers";
import { documentCommand } from "../commands";
import type { Cursor } from "../cursor";
import { codeBlock, plainText } from "../documentation";

// Words that are in no syntax tree: in a directive, in switched-off code, or in a call of an unknown macro.

function directiveAt({ open, source, offset }: Cursor): Directive | undefined {
  const part = open.preprocessed && scan(source).parts.find(({ start, end }) => start <= offset && offset <= end);
  return part?.kind === "directive" ? part : undefined;
}

/** Where the `#define` at the cursor has the word as a parameter, or first sets it as a local. */
export function declarationInMacro(cursor: Cursor): (Location & { isParameter: boolean }) | undefined {
  const { text: word, file } = cursor.word();
  const { macro, end } = directiveAt(cursor) ?? {};
  const isParameter = Boolean(macro?.params?.includes(word));
  if (!macro?.location || !(isParameter || word.startsWith("_"))) return undefined;
  const pattern = isParameter ? new RegExp(`\\b${word}\\b`) : new RegExp(`\\b${word}(?=\\s*=[^=]|["'])`, "i");
  const found = cursor.source.text.slice(macro.location.end, end).search(pattern);
  const start = macro.location.end + found;
  return found < 0 ? undefined : { file, start, end: start + word.length, isParameter };
}

export function parameterHover(cursor: Cursor): Hover | undefined {
  if (!declarationInMacro(cursor)?.isParameter) return undefined;
  const { text, ...location } = cursor.word();
  const markdown = `${codeBlock(text, "text")}\n\nA parameter of the macro ${plainText(directiveAt(cursor)!.macro!.name)}.`;
  return { markdown, location };
}

function isInPlainString({ source, offset }: Cursor, from: number): boolean {
  return source.text.slice(from, offset).split('"').length % 2 === 0;
}

export function wordHover(cursor: Cursor): Hover | undefined {
  const { source, open, unit } = cursor;
  const { text, ...location } = cursor.word();
  const directive = directiveAt(cursor);
  if (directive && /^(ifn?def|undef|if)$/.test(directive.name) && /^[A-Z_]/.test(text))
    return { markdown: `${codeBlock(text, "text")}\n\nNo macro of this name is defined here.`, location };
  const isSqf = unit !== undefined || (open.preprocessed !== undefined && !open.detail.config);
  const isText = directive
    ? !directive.macro || isInPlainString(cursor, directive.start)
    : cursor.inText() || (!unit && isInPlainString(cursor, source.text.lastIndexOf("\n", cursor.offset) + 1));
  const command = isSqf && !isText && source.text[location.start - 1] !== "#" && commands.get(text.toLowerCase());
  return command ? { markdown: documentCommand(command), location } : undefined;
}
