import { LimitError, LIMITS } from "../text/limits";

// The game's LZSS. Each bit of a flag byte, lowest first, announces a literal byte (1) or two bytes that
// say how far back to copy from and how much (0). The sum of the expanded bytes follows the last.

const WINDOW = 4096;
const SHORTEST_COPY = 3;
/** Seventeen bytes give at most eight copies of eighteen. */
const BEST_RATIO = (8 * 18) / 17;
/** What lies before the start. */
const SPACE = 32;

const damaged = (): Error => new Error("Its compressed data is damaged.");

export function expand(packed: Buffer, size: number): Buffer {
  if (size > LIMITS.fileBytes) throw new LimitError("Its size in bytes", LIMITS.fileBytes);
  if (size > packed.length * BEST_RATIO) throw damaged();
  const output = Buffer.alloc(size);
  let at = 0;
  const next = (): number => {
    if (at >= packed.length) throw damaged();
    return packed[at++]!;
  };
  for (let written = 0, flags = 1; written < size; flags >>= 1) {
    if (flags === 1) flags = next() | 256;
    if (flags & 1) output[written++] = next();
    else {
      const [low, high] = [next(), next()];
      const distance = low | ((high & 0xf0) << 4) || WINDOW;
      const end = Math.min(size, written + (high & 15) + SHORTEST_COPY);
      for (; written < end; written++) output[written] = written < distance ? SPACE : output[written - distance]!;
    }
  }
  if (at + 4 > packed.length) throw damaged();
  let [unsigned, signed] = [0, 0];
  for (const byte of output) {
    unsigned += byte;
    signed += (byte << 24) >> 24;
  }
  // The game's formats differ in whether a byte has a sign.
  if (![unsigned >>> 0, signed >>> 0].includes(packed.readUInt32LE(at))) throw damaged();
  return output;
}
