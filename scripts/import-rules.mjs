// The linter's rules for which file may import which. Imports of types count, which the usual plugins let pass.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const STATIC_IMPORT = /^(?:import|export) [^;]*?from "(\.[^"]*)"/gm;

const named = (file) => relative(root, file).replaceAll(sep, "/");

const resolved = (from, path) =>
  [".ts", "/index.ts"].map((ending) => join(dirname(from), path + ending)).find(existsSync);

/** A rule that looks at each relative import. `faultOf` gives what is wrong with it. */
function ruleFor(faultOf) {
  return {
    meta: { schema: false },
    create(context) {
      const check = ({ source }) => {
        const target = source?.value?.startsWith(".") && resolved(context.filename, source.value);
        const message = target && faultOf(context.filename, target, ...context.options);
        if (message) context.report({ node: source, message });
      };
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportNamedDeclaration: check,
        ExportAllDeclaration: check,
      };
    },
  };
}

/** `stacks` are lists of folders, each from the bottom up. */
function layerFault(file, target, stacks) {
  for (const layers of stacks) {
    const [own, other] = [file, target].map((one) => layers.findIndex((layer) => named(one).startsWith(`${layer}/`)));
    if (own >= 0 && other > own) return `${layers[own]} lies below ${layers[other]}, and may not import from it.`;
  }
  return undefined;
}

const known = new Map();

function importsOf(file) {
  if (!known.has(file)) {
    const paths = [...readFileSync(file, "utf8").matchAll(STATIC_IMPORT)].map(([, path]) => path);
    known.set(
      file,
      paths.flatMap((path) => resolved(file, path) ?? []),
    );
  }
  return known.get(file);
}

function circleFault(file, target) {
  const ways = new Map([[target, [file, target]]]);
  for (const [reached, way] of ways) {
    if (reached === file) return `These imports go in a circle: ${way.map(named).join(" > ")}.`;
    for (const next of importsOf(reached)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

export default { rules: { layers: ruleFor(layerFault), "no-circle": ruleFor(circleFault) } };
