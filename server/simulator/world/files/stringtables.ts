import { lower, toBytes } from "../../language/values";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const unescaped = (xml: string): string =>
  xml.replace(/<!\[CDATA\[([^]*?)\]\]>|&(#?)(\w+);/g, (whole, data?: string, numeric?: string, name = "") => {
    if (!numeric) return data ?? ENTITIES[name] ?? whole;
    const point = Number(`0${name}`);
    return point <= 0x10ffff ? toBytes(String.fromCodePoint(point)) : whole;
  });

/** The English text of each key or, failing that, the original or the first language's. */
function textsIn(xml: string): [key: string, text: string][] {
  const keys = xml.replace(/<!--[^]*?-->/g, "").matchAll(/<Key\s+ID\s*=\s*["']([^"']*)["'][^>]*>([^]*?)<\/Key>/gi);
  return Array.from(keys, ([, key, body]) => {
    const found = ["English", "Original", "\\w+"].map((tag) => new RegExp(`<(${tag})>([^]*?)</\\1>`, "i").exec(body!));
    return [lower(key!), unescaped(found.find(Boolean)?.[2] ?? "")];
  });
}

/** The texts of the addons' and the mission's stringtable.xml. The simulated game is in English. */
export class Stringtables {
  private readonly addons = new Map<string, string>();
  private mission = new Map<string, string>();

  addAddon(xml: string): void {
    for (const [key, text] of textsIn(xml)) this.addons.set(key, text);
  }

  setMission(xml: string): void {
    this.mission = new Map(textsIn(xml));
  }

  find(name: string): string | undefined {
    const key = lower(name.replace(/^\$/, ""));
    return this.mission.get(key) ?? this.addons.get(key);
  }
}
