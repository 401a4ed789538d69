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

/** In the order of the mods. */
export const bridgesAmong = (extensions: Extensions): Bridge[] =>
  [...new Set(extensions.folders.flatMap((folder) => extensionIn(folder) ?? []))].map(
    (name) => new Bridge(name, extensions),
  );
