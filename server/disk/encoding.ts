import { isAscii, isUtf8 } from "node:buffer";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1251" | "windows-1252";

interface Form {
  readonly encoding: Encoding;
  readonly markLength: number;
}

const MARKS: readonly [Encoding, Buffer][] = [
  ["utf-8", Buffer.from([0xef, 0xbb, 0xbf])],
  ["utf-16le", Buffer.from([0xff, 0xfe])],
  ["utf-16be", Buffer.from([0xfe, 0xff])],
];

/** Both code pages take one byte a letter, so a wrong guess changes no finding and no position. */
function codePageOf(bytes: Buffer): Encoding {
  // Cyrillic words are runs of high bytes; accents stand alone.
  return /[\xc0-\xff]{3}/.test(bytes.toString("latin1")) ? "windows-1251" : "windows-1252";
}

function formOf(bytes: Buffer): Form {
  const [marked, mark] = MARKS.find(([, one]) => bytes.subarray(0, one.length).equals(one)) ?? [];
  const markLength = mark?.length ?? 0;
  if (marked && marked !== "utf-8") return { encoding: marked, markLength };
  const head = bytes.subarray(0, 400);
  if (head.includes(0)) {
    const zeroesAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
    if (zeroesAt(1) > 4 * zeroesAt(0)) return { encoding: "utf-16le", markLength };
    if (zeroesAt(0) > 4 * zeroesAt(1)) return { encoding: "utf-16be", markLength };
  }
  return { encoding: isUtf8(bytes) ? "utf-8" : codePageOf(bytes), markLength };
}

/** Neither UTF-8 nor marked as something else, so an editor has to be told how to read it. */
export function needsCodePage(bytes: Buffer): boolean {
  return formOf(bytes).encoding.startsWith("windows");
}

function decodeByForm(bytes: Buffer): string {
  const { encoding, markLength } = formOf(bytes);
  const text =
    encoding === "utf-8"
      ? bytes.toString("utf8", markLength)
      : new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes.subarray(markLength));
  if (/\0[^\0]/.test(text)) throw new Error("It is a binary file, not text.");
  return text;
}

export function decode(bytes: Buffer): string {
  const text = isAscii(bytes) && !bytes.includes(0) ? bytes.toString("latin1") : decodeByForm(bytes);
  // A carriage return alone ends a line too. The swap keeps every offset.
  return text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from(text.split("").map((letter) => (letters.includes(letter) ? letters.indexOf(letter) : 63)));
}

/** Applies edits, given in order by offsets in the decoded text. Every other byte stays as it is. */
export function editBytes(bytes: Buffer, edits: readonly { start: number; end: number; text: string }[]): Buffer {
  const { encoding, markLength } = formOf(bytes);
  const text = decode(bytes);
  let last = { offset: 0, byte: markLength };
  const byteAt = (offset: number): number => {
    if (encoding !== "utf-8") return markLength + offset * (encoding.startsWith("utf-16") ? 2 : 1);
    if (offset < last.offset) last = { offset: 0, byte: markLength };
    return (last = { offset, byte: last.byte + Buffer.byteLength(text.slice(last.offset, offset)) }).byte;
  };
  const parts: Buffer[] = [];
  let copied = 0;
  for (const edit of edits) {
    parts.push(bytes.subarray(copied, byteAt(edit.start)), encode(edit.text, encoding));
    copied = byteAt(edit.end);
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}
