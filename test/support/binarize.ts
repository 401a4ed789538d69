type Scalar = string | number | Scalar[];

const text = (value: string): Buffer => Buffer.from(`${value}\0`);
const byte = (...values: number[]): Buffer => Buffer.from(values);
const count = (value: number): Buffer =>
  value < 128 ? byte(value) : Buffer.concat([byte((value & 127) | 128), count(value >> 7)]);

function scalar(value: Scalar): [kind: number, bytes: Buffer] {
  if (typeof value === "string") return [0, text(value)];
  if (Array.isArray(value)) return [3, list(value)];
  const bytes = Buffer.alloc(4);
  if (Number.isInteger(value)) bytes.writeInt32LE(value);
  else bytes.writeFloatLE(value);
  return [Number.isInteger(value) ? 2 : 1, bytes];
}

const list = (items: Scalar[]): Buffer =>
  Buffer.concat([count(items.length), ...items.map(scalar).flatMap(([kind, bytes]) => [byte(kind), bytes])]);

function classBody(entries: object, at: number): Buffer {
  const parts = [text(""), count(Object.keys(entries).length)];
  const children: [object, Buffer][] = [];
  for (const [name, value] of Object.entries(entries)) {
    if (Array.isArray(value)) parts.push(byte(2), text(name), list(value));
    else if (typeof value !== "object") parts.push(byte(1, scalar(value)[0]), text(name), scalar(value)[1]);
    else {
      children.push([value, Buffer.alloc(4)]);
      parts.push(byte(0), text(name), children.at(-1)![1]);
    }
  }
  let start = at + parts.reduce((sum, { length }) => sum + length, 0);
  for (const [child, pointer] of children) {
    pointer.writeUInt32LE(start);
    parts.push(classBody(child, start));
    start += parts.at(-1)!.length;
  }
  return Buffer.concat(parts);
}

/** A config in the game's binary form, from objects for classes. */
export const binarize = (root: object): Buffer =>
  Buffer.concat([Buffer.from("\0raP"), byte(0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0, 0), classBody(root, 16)]);

const number = (value: number): Buffer => Buffer.from(Uint32Array.of(value).buffer);
const texts = (all: string[]): Buffer => Buffer.concat([number(all.length), ...all.map(text)]);

/** A stringtable.bin with these English texts, by their keys. */
export function binarizeStringtable(english: Record<string, string>): Buffer {
  const [head, keys] = [
    Buffer.concat([Buffer.from("BLMX"), texts(["English"]), number(1)]),
    texts(Object.keys(english)),
  ];
  return Buffer.concat([head, number(head.length + 4 + keys.length), keys, texts(Object.values(english))]);
}
