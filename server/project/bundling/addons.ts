import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { filesToShip, packageJsonIn, platformPackagesOf } from "./packages";

const PLATFORMS = ["Windows", "Linux"];
const NODE_OF_ABI: Readonly<Record<string, number>> = { 115: 20, 120: 21, 127: 22, 131: 23, 137: 24, 141: 25 };

/** Undefined for all but the two that the game runs on, with x64. */
function platformOf(binary: Buffer): string | undefined {
  if (binary.length < 64) return undefined;
  if (binary.toString("latin1", 0, 4) === "\x7fELF") return binary.readUInt16LE(18) === 62 ? "Linux" : undefined;
  const header = binary.readUInt32LE(60);
  const isPortable = binary.toString("latin1", 0, 2) === "MZ" && header + 6 <= binary.length;
  return isPortable && binary.readUInt16LE(header + 4) === 0x8664 ? "Windows" : undefined;
}

/** The Node that it needs, if it says so. */
function nodeFor(binary: Buffer): string | [] {
  const abi = /node_register_module_v(\d+)/.exec(binary.toString("latin1"))?.[1];
  if (!abi) return [];
  return NODE_OF_ABI[abi] ? `Node.js ${NODE_OF_ABI[abi]} (ABI ${abi})` : `the Node.js with ABI ${abi}`;
}

/** Where the addon of this name, with these binaries, will not load. */
export function addonNotes(name: string, binaries: readonly Buffer[]): string[] {
  const usable = binaries.filter(platformOf);
  const [has, lacks] = [true, false].map((wanted) =>
    PLATFORMS.filter((platform) => usable.some((binary) => platformOf(binary) === platform) === wanted),
  ) as [string[], string[]];
  if (has.length === 0)
    return [`${name} has no native addon for Windows or Linux on x64, so it may not load. Try \`npm rebuild\`.`];
  const nodes = [...new Set(usable.flatMap(nodeFor))].join(" or ") || "the Node.js version that it was built for";
  // Every version has Node-API.
  const suitsAnyNode = usable.some((binary) => binary.includes("napi_"));
  return [
    ...lacks.map(
      (other) =>
        `${name} has its native addon for ${has[0]} only. For a game on ${other}, install it and build the mod there.`,
    ),
    ...(suitsAnyNode ? [] : [`${name} has its native addon for ${nodes} only. Put that Node in the mod with --node.`]),
  ];
}

export function notesOnPackages(roots: readonly string[]): string[] {
  const parts = new Set(roots.flatMap(platformPackagesOf));
  return [...new Set(roots)]
    .filter((root) => !parts.has(root))
    .flatMap((root) => {
      const binaries = [root, ...platformPackagesOf(root)].flatMap((folder) =>
        filesToShip(folder).flatMap((path) => (path.endsWith(".node") ? [readFileSync(join(folder, path))] : [])),
      );
      const isNative = binaries.length > 0 || existsSync(join(root, "binding.gyp"));
      return isNative ? addonNotes(packageJsonIn(root).name ?? basename(root), binaries) : [];
    });
}
