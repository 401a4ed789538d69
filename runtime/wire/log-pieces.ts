import { LOG_PREFIX } from "./protocol";

// The game's log cuts a line at about 1,000 bytes, so a longer one is written in pieces.

const PIECE_BYTES = 900;
/** Ends every piece but the last. */
const CONTINUED = ` ${LOG_PREFIX.slice(0, -1)}: continued]`;

const isInsideCharacter = (byte: number | undefined): boolean => byte !== undefined && (byte & 0xc0) === 0x80;

export function piecesOf(line: string): string[] {
  if (Buffer.byteLength(line) <= PIECE_BYTES) return [line];
  const bytes = Buffer.from(line);
  const pieces: string[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    for (end = start + PIECE_BYTES; isInsideCharacter(bytes[end]);) end--;
    pieces.push(bytes.toString("utf8", start, end) + (end < bytes.length ? CONTINUED : ""));
  }
  return pieces;
}

export const plainName = (plugin: string): string => plugin.replace(/[\p{Cc}\]]/gu, "_");

/** A plugin's own text, with its name on each line. `start` marks a warning, and is empty otherwise. */
export function withName(start: string, plugin: string, text: string): string {
  const mark = `${start || `${LOG_PREFIX} `}[${plainName(plugin)}] `;
  return mark + text.replaceAll("\n", () => `\n${mark}`);
}

/** The line as the plugin wrote it. Any other is left as it is. */
export function withoutName(line: string): string {
  const [found, level] =
    (line.startsWith(LOG_PREFIX) && /^ (warning: )?\[[^\]]*\] /.exec(line.slice(LOG_PREFIX.length))) || [];
  if (!found) return line;
  const mark = LOG_PREFIX + found;
  return (level ? `${LOG_PREFIX} ${level}` : "") + line.slice(mark.length).replaceAll(`\n${mark}`, "\n");
}

/** Takes the log's lines, and passes them on with the pieces put together again and the plugins' names taken off. */
export function joiningPieces(onLine: (line: string) => void): (piece: string) => void {
  let held = "";
  return (piece) => {
    if (piece.endsWith(CONTINUED)) return void (held += piece.slice(0, -CONTINUED.length));
    const line = held + piece;
    held = "";
    onLine(withoutName(line));
  };
}
