import type { Location } from "../text/location";

/** A location in few bytes, among those that mostly lie in one file. */
export type Place = [start: number, end: number, otherFile?: string];

export const placeIn = (usualFile: string, { file, start, end }: Location): Place =>
  file === usualFile ? [start, end] : [start, end, file];

export const locationOf = (usualFile: string, [start, end, file = usualFile]: Place): Location => ({
  file,
  start,
  end,
});
