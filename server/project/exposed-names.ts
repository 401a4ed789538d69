import { commands } from "../../runtime/catalog/commands";
import type { ModFiles } from "./mod-folder";

const EMPTY_LIST = "exposed[] = {};";
const PLUGIN_CODE = /^host\/plugins\/(?!node_modules\/).*\.js$/;
/** As the bundler writes a call: with its module before it, or with a number after it where two names clash. */
const CALL = /\bexpose\d*\)?\(\s*(["'`])([A-Za-z]\w*)\1/g;

/** The mod's config, with the names that its plugins expose in so many words. They throw until they have a lambda. */
export function withExposedNames(config: string, files: ModFiles): string {
  if (!config.includes(EMPTY_LIST)) return config;
  const names = [...files]
    .filter(([path]) => PLUGIN_CODE.test(path))
    .flatMap(([, content]) => [...content.toString().matchAll(CALL)].map((found) => found[2]!))
    .filter((name) => !commands.has(name.toLowerCase()));
  return config.replace(EMPTY_LIST, `exposed[] = {${[...new Set(names)].map((name) => `"${name}"`)}};`);
}
