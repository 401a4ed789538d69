/** Comparing whole strings is many times faster than comparing characters. */
const STRIDES = [4096, 64, 1];

/** The least range of a text that has to be replaced to get the other. */
export function changeBetween(before: string, after: string): { start: number; end: number } {
  const shared = (most: number, part: (text: string, from: number, to: number) => string): number => {
    let count = 0;
    for (const stride of STRIDES) {
      while (count + stride <= most && part(before, count, count + stride) === part(after, count, count + stride))
        count += stride;
    }
    return count;
  };
  const shorter = Math.min(before.length, after.length);
  const start = shared(shorter, (text, from, to) => text.slice(from, to));
  const atEnd = shared(shorter - start, (text, from, to) => text.slice(text.length - to, text.length - from));
  return { start, end: before.length - atEnd };
}
