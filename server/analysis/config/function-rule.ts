/** A class in `CfgFunctions`, in whatever form the config is held. */
export interface FunctionLevel {
  readonly name: string;
  /** Empty if the class has no such text. */
  text(key: "tag" | "file" | "ext"): string;
}

/** What the game calls a function, and the path that it takes it from. */
export function functionOf(
  tag: FunctionLevel,
  category: FunctionLevel,
  entry: FunctionLevel,
): { name: string; path: string } {
  const folder = category.text("file") || `${tag.text("file") || "functions"}\\${category.name}`;
  return {
    name: `${category.text("tag") || tag.text("tag") || tag.name}_fnc_${entry.name}`,
    path: entry.text("file") || `${folder}\\fn_${entry.name}${entry.text("ext") || ".sqf"}`,
  };
}
