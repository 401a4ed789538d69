import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { extensionIn } from "../project/mod-folder";
import type { Extensions } from "./world/extensions";

export interface BridgeStatus {
  readonly state: "ready" | "stalled" | "starting" | "off";
  readonly transport: string;
  readonly hostId: number;
}

/** The extension of one mod that this tool has built, in any release. */
export class Bridge {
  constructor(
    readonly name: string,
    private readonly extensions: Extensions,
  ) {}

  ask(message: string): string {
    const library = this.extensions.find(this.name);
    return typeof library === "number" ? "" : library.callText(message);
  }

  status(): BridgeStatus {
    const [state = "off", transport = "", hostId] = JSON.parse(this.ask('["?"]') || "[]") as string[];
    return { state: state as BridgeStatus["state"], transport, hostId: Number(hostId ?? 0) };
  }
}

/** Pairs of mods that hide each other wholly, so that their scripts cannot tell of it. */
export function copiesAmong(folders: readonly string[]): [string, string][] {
  const byBuild = new Map<string, string>();
  return folders.flatMap((folder): [string, string][] => {
    const extension = extensionIn(folder);
    if (!extension) return [];
    // The first release has no such addon, and all its mods have one name.
    const shared = join(folder, "addons", `${extension}_shared.pbo`);
    const build = existsSync(shared) ? readFileSync(shared, "latin1") : extension;
    const first = byBuild.get(build);
    if (!first) byBuild.set(build, folder);
    return first ? [[first, folder]] : [];
  });
}

/** In the order of the mods. */
export const bridgesAmong = (extensions: Extensions): Bridge[] =>
  [...new Set(extensions.folders.flatMap((folder) => extensionIn(folder) ?? []))].map(
    (name) => new Bridge(name, extensions),
  );
