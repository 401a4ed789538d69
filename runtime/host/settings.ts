import { mkdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const LONGEST_TIMER = 2 ** 31 - 1;

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, "utf8").split("\n");
  } catch {
    return [];
  }
}

/** A plugin's name may be any text, and its folder must stay one folder, on Windows too. */
const folderFor = (name: string): string =>
  name.replace(
    /[\p{Cc}<>:"/\\|?*%]|[. ]$|^.(?<=^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)).)/giu,
    (letter) => `%${letter.charCodeAt(0).toString(16).padStart(2, "0")}`,
  ) || "%";

/** intercept_events.cfg as it is now, read as native/extension/settings.h does. That one complains of bad values. */
export class Settings {
  private readonly values = new Map<string, string>();

  constructor(private readonly modFolder: string) {
    for (const line of linesOf(join(modFolder, "intercept_events.cfg"))) {
      const equals = line.indexOf("=");
      if (equals >= 0) this.values.set(line.slice(0, equals).trim(), line.slice(equals + 1).trim());
    }
  }

  private positive(name: string, fallback: number): number {
    const text = this.values.get(name) ?? "";
    return /^\d+$/.test(text) && Number(text) > 0 && Number(text) <= LONGEST_TIMER ? Number(text) : fallback;
  }

  get unloadLimit(): number {
    return this.positive("unloadLimit", 5000);
  }

  get hangLimit(): number {
    return this.positive("hangLimit", 10_000);
  }

  get loadDeadline(): number {
    return Math.max(this.positive("deadline", 100), this.positive("loadDeadline", 2000));
  }

  ofPlugin(name: string): Record<string, string> {
    const own = [...this.values].filter(([key]) => key.startsWith(`${name}.`));
    return Object.freeze(Object.fromEntries(own.map(([key, value]) => [key.slice(name.length + 1), value])));
  }

  makeDataFolder(name: string): string {
    const folder = resolve(this.modFolder, this.values.get("dataDir") || "data", folderFor(name));
    mkdirSync(folder, { recursive: true });
    return folder;
  }
}
