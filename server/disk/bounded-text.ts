import { LimitError, LIMITS } from "../text/limits";

const JOINED_PIECES = 4096;
const SLICE = 65_536;

/** The text that a binary form stands for. It may be many times as long, so it has a limit of its own. */
export class BoundedText {
  private joined = "";
  private readonly pieces: string[] = [];
  private length = 0;

  add(piece: string): void {
    if (this.length + piece.length > LIMITS.fileBytes) throw new LimitError("Its length as text", LIMITS.fileBytes);
    this.length += piece.length;
    // A short string takes far more memory than its letters.
    if (this.pieces.push(piece) === JOINED_PIECES) this.joined += this.pieces.splice(0).join("");
  }

  /** A slice at a time, since escaping takes memory too. No slice ends between `\r` and `\n`. */
  addEscaped(text: string, escape: (slice: string) => string): void {
    for (let start = 0, end; start < text.length; start = end) {
      end = start + SLICE + Number(text[start + SLICE] === "\n");
      this.add(escape(text.slice(start, end)));
    }
  }

  toString(): string {
    return this.joined + this.pieces.join("");
  }
}
