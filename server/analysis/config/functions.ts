import { propertyOf, type ConfigClass, type Name } from "../../syntax/config/tree";
import type { Range } from "../../syntax/sqf/tree";
import { functionOf, type FunctionLevel } from "./function-rule";

const STARTS = ["prestart", "preinit", "postinit"] as const;

export interface DeclaredFunction {
  readonly name: string;
  readonly at: Range;
  readonly path: string;
  readonly runsAt: readonly (typeof STARTS)[number][];
}

const levelOf = (name: Name, body?: ConfigClass): FunctionLevel => ({
  name: name.text,
  text: (key) => (body && propertyOf(body, key)?.value) || "",
});

/** The functions of a config's `CfgFunctions`, each with the path that the game takes it from. */
export function declaredFunctions(root: ConfigClass): DeclaredFunction[] {
  const tags = root.classes.filter(({ name }) => name.key === "cfgfunctions").flatMap(({ classes }) => classes);
  return tags.flatMap((tag) =>
    tag.classes.flatMap((category) => {
      const declare = (name: Name, entry?: ConfigClass): DeclaredFunction => ({
        ...functionOf(levelOf(tag.name, tag), levelOf(category.name, category), levelOf(name, entry)),
        at: name,
        runsAt: STARTS.filter((key) => entry && propertyOf(entry, key)?.value === "1"),
      });
      return [
        ...category.classes.map((entry) => declare(entry.name, entry)),
        ...category.declarations.map((name) => declare(name)),
      ];
    }),
  );
}
