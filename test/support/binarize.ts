const text = (value) => Buffer.from(`${value}\0`);
const byte = (...values) => Buffer.from(values);
const count = (value) => (value < 128 ? byte(value) : Buffer.concat([byte((value & 127) | 128), count(value >> 7)]));

function scalar(value) {
  if (typeof value === "string") return [0, text(value)];
  if (Array.isArray(value)) return [3, list(value)];
  const bytes = Buffer.alloc(4);
  if (Number.isInteger(value)) bytes.writeInt32LE(value);
  else bytes.writeFloatLE(value);
  return [Number.isInteger(value) ? 2 : 1, bytes];
}

const list = (items) =>
  Buffer.concat([count(items.length), ...items.map(scalar).flatMap(([kind, bytes]) => [byte(kind), bytes])]);

function classBody(entries, at) {
  const parts = [text(""), count(Object.keys(entries).length)];
  const children = [];
  for (const [name, value] of Object.entries(entries)) {
    if (Array.isArray(value)) parts.push(byte(2), text(name), list(value));
    else if (typeof value !== "object") parts.push(byte(1, scalar(value)[0]), text(name), scalar(value)[1]);
    else {
      children.push([value, Buffer.alloc(4)]);
      parts.push(byte(0), text(name), children.at(-1)[1]);
    }
  }
  for (const [child, pointer] of children) {
    const start = at + parts.reduce((sum, { length }) => sum + length, 0);
    pointer.writeUInt32LE(start);
    parts.push(classBody(child, start));
  }
  return Buffer.concat(parts);
}

/** A config in the game's binary form, from objects for classes. */
export const binarize = (root) =>
  Buffer.concat([Buffer.from("\0raP"), byte(0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0, 0), classBody(root, 16)]);
