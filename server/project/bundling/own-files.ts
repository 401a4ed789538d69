// The files that a project's own code names by their place beside it.

import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { filesIn, slashed } from "./packages";

const TEXT = String.raw`(?:"[^"\n]*"|'[^'\n]*'|\x60[^\x60\n]*\x60)`;
const AFTER_FOLDER = String.raw`(?:\s*,\s*${TEXT})+|\s*\+\s*${TEXT}|\}[^\x60\n]*\x60`;
/** `new URL("a", import.meta.url)`, `join(__dirname, "a", "b")`, `__dirname + "/a"` or `${__dirname}/a`. */
const REFERENCE = new RegExp(
  String.raw`(URL\(\s*(${TEXT})\s*,\s*)(import\.meta\.url)|\b(__dirname|import\.meta\.dirname)(?=(${AFTER_FOLDER}))`,
  "g",
);
const SCRIPT = /\.[cm]?[jt]s$/;
/** Below the mod's plugins. */
const FOLDER = "files";

interface Reference {
  /** The folder of the source, as the mod has it. */
  readonly from: string;
  readonly path: string;
  readonly isUrl: boolean;
}

/** Of a path that is partly computed, the folder that is known. */
function pathIn(expression: string): string {
  const texts = expression.startsWith("}") ? [expression] : expression.match(new RegExp(TEXT, "g"))!;
  const path = texts.map((text) => text.slice(1, -1).replaceAll("\\\\", "/")).join("/");
  return path.replace(/[^/]*\$\{.*/, "");
}

export class OwnFiles {
  /** Their sources, by their paths below the mod's plugins. */
  readonly assets = new Map<string, string>();
  readonly workers = new Map<string, string>();
  private readonly references = new Set<string>();
  private numbered: string[] = [];

  constructor(private readonly project: string) {}

  /** Undefined for what is outside the project, hidden or built. */
  placeOf(path: string): string | undefined {
    const inside = relative(this.project, path);
    const isLeftOut = isAbsolute(inside) || /^build(\/|$)|(^|\/)\./.test(slashed(inside));
    return isLeftOut ? undefined : slashed(join(FOLDER, inside));
  }

  private take(source: string, path: string, mayStartWorker: boolean): boolean {
    const target = join(dirname(source), path).replace(/[\\/]$/, "");
    const place = this.placeOf(target);
    if (!place || source.startsWith(target + sep)) return false;
    const isScript = mayStartWorker && SCRIPT.test(target);
    const found = [target, ...(isScript ? [target.replace(/js$/, "ts")] : [])].find(existsSync);
    if (!found) return false;
    if (!statSync(found).isDirectory()) (isScript ? this.workers : this.assets).set(place, found);
    else
      for (const file of filesIn(found))
        if (this.placeOf(join(found, file))) this.take(source, join(path, file), false);
    return true;
  }

  /** Points each reference to a file that exists at its copy. The lines and columns stay as they are. */
  rewrite(source: string, text: string): string {
    const from = this.placeOf(dirname(source));
    const mayStartWorker = /worker|fork/i.test(text);
    if (!from) return text;
    return text.replace(REFERENCE, (whole: string, ...groups: (string | undefined)[]) => {
      const [before = "", ofUrl, url, folder, ofFolder] = groups;
      const path = pathIn(ofUrl ?? ofFolder!);
      if (!this.take(source, path, mayStartWorker)) return whole;
      const key = JSON.stringify({ from, path, isUrl: url !== undefined } satisfies Reference);
      this.references.add(key);
      const index = this.numbered.indexOf(key);
      return index < 0 ? whole : before + `__at${index}`.padEnd((url ?? folder!).length);
    });
  }

  /** Says whether the last pass found more. */
  number(): boolean {
    const isNews = this.references.size > this.numbered.length;
    this.numbered = [...this.references].sort();
    return isNews;
  }

  /** Code for the top of a bundled file. A file that an admin has put where the path leads as it stands comes first. */
  declarations(): string {
    const lines = this.numbered.map((key, index) => {
      const { from, path, isUrl } = JSON.parse(key) as Reference;
      const isThere = `require("node:fs").existsSync(require("node:path").join(__plugins, ${JSON.stringify(path)}))`;
      const folder = `require("node:path").join(__plugins, ${isThere} ? "" : ${JSON.stringify(from)})`;
      return `var __at${index} = ${isUrl ? `require("node:url").pathToFileURL(${folder} + "/").href` : folder};`;
    });
    return lines.join("\n");
  }
}
