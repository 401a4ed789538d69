import { EXTENSION } from "./protocol";

// The game's log cuts a line at about 1,000 bytes, so a longer one is written in pieces.

const PIECE_BYTES = 900;
/** Ends every piece but the last. */
const CONTINUED = ` [${EXTENSION}: continued]`;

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

/** Takes the log's lines, and passes them on with the pieces put together again. */
export function joiningPieces(onLine: (line: string) => void): (piece: string) => void {
  let held = "";
  return (piece) => {
    if (piece.endsWith(CONTINUED)) return void (held += piece.slice(0, -CONTINUED.length));
    const line = held + piece;
    held = "";
    onLine(line);
  };
}
