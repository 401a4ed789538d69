import type { HandleTable } from "./handles";
import { MOST_DEPTH, TAG, TINY_SCALE } from "./protocol";

const [QUOTE, COMMA, NINE, OPEN, CLOSE] = [34, 44, 57, 91, 93];
const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]\d+)?/y;

/** Reads a message as the game's `str` prints it. This is the one place where the game's text is checked. */
export class Decoder {
  private text = "";
  private at = 0;
  /** In an array that the game has printed whole, numbers stand bare and nothing is tagged. */
  private isPrinted = false;

  constructor(private readonly handles: HandleTable) {}

  message(text: string): unknown[] {
    this.text = text;
    this.at = 0;
    this.isPrinted = false;
    const message = this.value(0);
    if (!Array.isArray(message) || this.at !== text.length) this.fail();
    return message;
  }

  private fail(): never {
    const excerpt = JSON.stringify(this.text.slice(this.at, this.at + 40));
    throw new Error(`The game sent a value of another type than the catalog gives, at ${excerpt}.`);
  }

  private expect(code: number): void {
    if (this.text.charCodeAt(this.at) !== code) this.fail();
    this.at++;
  }

  private value(depth: number): unknown {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    if (code === QUOTE) return this.string();
    if (code === OPEN) {
      if (depth > 2 * MOST_DEPTH)
        throw new Error(`The game sent a value nested deeper than the limit of ${MOST_DEPTH}.`);
      const first = text.charCodeAt(++this.at) - 48;
      // Elsewhere real numbers travel as text, so a bare one can only be a tag.
      return first >= 0 && first <= 9 && !this.isPrinted ? this.tagged(first, depth) : this.items(depth);
    }
    if (this.isPrinted && code <= NINE) return this.number();
    const word = ["true", "false", "any", "<null>"].find((one) => text.startsWith(one, at)) ?? this.fail();
    this.at += word.length;
    return word === "true" ? true : word === "false" ? false : undefined;
  }

  private number(): number {
    NUMBER.lastIndex = this.at;
    const [digits] = NUMBER.exec(this.text) ?? this.fail();
    this.at += digits.length;
    return Math.fround(Number(digits));
  }

  private printed(depth: number): unknown {
    const inner = this.string();
    const { text, at } = this;
    [this.text, this.at, this.isPrinted] = [inner, 0, true];
    const array = this.value(depth);
    if (!Array.isArray(array) || this.at !== inner.length) this.fail();
    [this.text, this.at, this.isPrinted] = [text, at, false];
    return array;
  }

  private string(): string {
    const { text } = this;
    this.expect(QUOTE);
    const start = this.at;
    let end = text.indexOf('"', start);
    let doubled = false;
    for (; end >= 0 && text.charCodeAt(end + 1) === QUOTE; doubled = true) end = text.indexOf('"', end + 2);
    if (end < 0) this.fail();
    this.at = end + 1;
    return doubled ? text.slice(start, end).replaceAll('""', '"') : text.slice(start, end);
  }

  private items(depth: number): unknown[] {
    const items: unknown[] = [];
    while (this.text.charCodeAt(this.at) !== CLOSE) {
      if (items.length > 0) this.expect(COMMA);
      items.push(this.value(depth + 1));
    }
    this.at++;
    return items;
  }

  private tagged(tag: number, depth: number): unknown {
    // A script's `toFixed 2` reaches into the handlers that it sets off, and prints the tag as 4.00.
    for (let code; (code = this.text.charCodeAt(this.at)) >= 46 && code <= 57;) this.at++;
    if (tag !== TAG.nil) this.expect(COMMA);
    const value = this.payload(tag, depth);
    this.expect(CLOSE);
    return value;
  }

  private payload(tag: number, depth: number): unknown {
    switch (tag) {
      case TAG.handle: {
        // A forwarder has no id for an argument that the game did not pass.
        const id = this.string();
        return id ? this.handles.get(id) : undefined;
      }
      case TAG.printed:
        return this.printed(depth);
      case TAG.number:
        return Math.fround(Number(this.string()));
      case TAG.tinyNumber:
        return Math.fround(Number(this.string())) / TINY_SCALE;
      case TAG.nonFinite: {
        const printed = this.string();
        return /inf/i.test(printed) ? (printed.startsWith("-") ? -Infinity : Infinity) : NaN;
      }
      case TAG.nil:
        return undefined;
      case TAG.map: {
        const pairs = this.value(depth);
        return Array.isArray(pairs) && pairs.every(Array.isArray)
          ? new Map(pairs as [unknown, unknown][])
          : this.fail();
      }
      default:
        return this.fail();
    }
  }
}
