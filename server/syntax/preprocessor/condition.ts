const COMPARE: Readonly<Record<string, (left: number | string, right: number | string) => boolean>> = {
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
};

function operand(text: string): number | string {
  const number = Number(text);
  return Number.isNaN(number) ? text.trim() : number;
}

/** Decides an `#if` whose macros are expanded: one value, or one comparison. An undefined name is false. */
export function holds(condition: string): boolean {
  const [left = "", operator, right = ""] = condition.split(/(==|!=|<=|>=|<|>)/);
  if (operator) return COMPARE[operator]!(operand(left), operand(right));
  const value = operand(left);
  return typeof value === "number" && value !== 0;
}
