/** The commands whose whole point is to change an array or hash map in place, and the operand that they change. */
export const MUTATING: Readonly<Record<string, "left" | "right">> = {
  append: "left",
  deleteAt: "left",
  deleteRange: "left",
  insert: "left",
  merge: "left",
  pushBack: "left",
  pushBackUnique: "left",
  resize: "left",
  reverse: "right",
  set: "left",
  sort: "left",
};
