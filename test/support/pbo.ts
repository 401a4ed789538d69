export const COMPRESSED = 0x43707273;

interface Packed {
  readonly method: number;
  readonly expanded: number;
  readonly data: Buffer;
}

export type PboContents = Record<string, string | Buffer | Packed>;

const text = (value: string): Buffer => Buffer.from(`${value}\0`);

function fields(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, at) => bytes.writeUInt32LE(value, at * 4));
  return bytes;
}

/** The game's LZSS, with the longest copy at each place. */
export function compress(bytes: Buffer): Buffer {
  const output: number[] = [];
  for (let at = 0, bit = 8, flags = 0; at < bytes.length; bit++) {
    if (bit === 8) [bit, flags] = [0, output.push(0) - 1];
    let [longest, distance] = [0, 0];
    for (let back = 1; back <= Math.min(at, 4095) && longest < 18; back++) {
      let length = 0;
      while (length < 18 && at + length < bytes.length && bytes[at + length] === bytes[at + length - back]) length++;
      if (length > longest) [longest, distance] = [length, back];
    }
    if (longest >= 3) {
      output.push(distance & 255, ((distance >> 8) << 4) | (longest - 3));
      at += longest;
    } else {
      output[flags]! |= 1 << bit;
      output.push(bytes[at++]!);
    }
  }
  return Buffer.concat([Buffer.from(output), fields(bytes.reduce((sum, byte) => sum + byte, 0))]);
}

export const compressed = (content: string | Buffer): Packed => ({
  method: COMPRESSED,
  expanded: Buffer.from(content).length,
  data: compress(Buffer.from(content)),
});

/** An entry of so many spaces, in the fewest bytes that can give them. */
export const repeated = (size: number): Packed => ({
  method: COMPRESSED,
  expanded: size,
  data: Buffer.concat([
    Buffer.alloc(
      Math.ceil(size / 144) + 2 * Math.ceil(size / 18),
      Buffer.from([0, ...Array<number[]>(8).fill([1, 15]).flat()]),
    ),
    fields(size * 32),
  ]),
});

/** Without a prefix the PBO has no properties. */
export function pbo(prefix: string | undefined, contents: PboContents): Buffer {
  const entries = Object.entries(contents).map(([name, content]) => ({
    name,
    ...(typeof content !== "string" && "data" in content
      ? content
      : { method: 0, expanded: 0, data: Buffer.from(content) }),
  }));
  const properties = [
    text(""),
    fields(0x56657273, 0, 0, 0, 0),
    ...["product", "Arma 3", "prefix", prefix ?? "", ""].map(text),
  ];
  return Buffer.concat([
    ...(prefix === undefined ? [] : properties),
    ...entries.flatMap(({ name, method, expanded, data }) => [text(name), fields(method, expanded, 0, 0, data.length)]),
    Buffer.alloc(21),
    ...entries.map(({ data }) => data),
    Buffer.alloc(21),
  ]);
}
