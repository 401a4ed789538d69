/** Asked about a name in lower case. */
export type Fits = (key: string) => boolean;

/** A first, cheap sieve: the name starts with the typed letters or, from three on, has them in order after the first. */
export function fitsFromStart(typed: string): Fits {
  const pattern = new RegExp(
    `^${[...typed].map((letter, at) => (at === 0 ? letter : `[^${letter}]*${letter}`)).join("")}`,
  );
  return (key) => key.startsWith(typed) || (typed.length >= 3 && key[0] === typed[0] && pattern.test(key));
}

const maySkipTag = (typed: string): boolean => typed.length >= 2 && typed[0] !== "_";

const startAfterTag = (typed: string, key: string): number =>
  maySkipTag(typed) && key[0] !== "_" ? key.indexOf(`_${typed}`) + 1 : 0;

/** A tag need not be typed. */
export function fitsAfterTag(typed: string): Fits {
  const fits = fitsFromStart(typed);
  if (!maySkipTag(typed)) return fits;
  const afterTag = `_${typed}`;
  return (key) => fits(key) || (key[0] !== "_" && key.includes(afterTag));
}

/** Each typed letter follows the one before it, or starts a later word of the name, as `setpasl` does in `setPosASL`. */
function abbreviates(typed: string, name: string): boolean {
  const key = name.toLowerCase();
  const startsWord = (at: number): boolean => /[A-Z\d_ ]/.test(name[at]!) || /[_ ]/.test(name[at - 1]!);
  let ends = key[0] === typed[0] ? [0] : [];
  for (const letter of typed.slice(1)) {
    const before = ends;
    ends = [...key].flatMap((one, at) =>
      one === letter && at > before[0]! && (before.includes(at - 1) || startsWord(at)) ? at : [],
    );
  }
  return ends.length > 0;
}

/** What an editor is to match the typed text against, or nothing if the name is too far from it to be offered. */
export function matchedPart(typed: string, name: string): string | undefined {
  const key = name.toLowerCase();
  if (key.startsWith(typed)) return name;
  // Editors put the best match first, and one that starts late is a poor one to them.
  const start = startAfterTag(typed, key);
  return start > 0 ? name.slice(start) : abbreviates(typed, name) ? name : undefined;
}
