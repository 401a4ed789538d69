import { propertyOf, type ConfigClass, type Name } from "../../syntax/config/tree";
import type { Range } from "../../syntax/sqf/tree";

export interface DeclaredFunction {
  readonly name: string;
  readonly at: Range;
  readonly path: string;
  readonly runsAt: readonly ("prestart" | "preinit" | "postinit")[];
}

const setting = (owner: ConfigClass | undefined, key: string): string | undefined =>
  (owner && propertyOf(owner, key)?.value) || undefined;

/** The functions of a config's `CfgFunctions`, each with the path that the game takes it from. */
export function declaredFunctions(root: ConfigClass): DeclaredFunction[] {
  const tags = root.classes.filter(({ name }) => name.key === "cfgfunctions").flatMap(({ classes }) => classes);
  return tags.flatMap((tag) =>
    tag.classes.flatMap((category) => {
      const prefix = setting(category, "tag") ?? setting(tag, "tag") ?? tag.name.text;
      const folder = setting(category, "file") ?? `${setting(tag, "file") ?? "functions"}\\${category.name.text}`;
      const declare = (name: Name, entry?: ConfigClass): DeclaredFunction => ({
        name: `${prefix}_fnc_${name.text}`,
        at: name,
        path: setting(entry, "file") ?? `${folder}\\fn_${name.text}${setting(entry, "ext") ?? ".sqf"}`,
        runsAt: (["prestart", "preinit", "postinit"] as const).filter((key) => setting(entry, key) === "1"),
      });
      return [
        ...category.classes.map((entry) => declare(entry.name, entry)),
        ...category.declarations.map((name) => declare(name)),
      ];
    }),
  );
}
