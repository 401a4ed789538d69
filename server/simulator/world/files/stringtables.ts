import { lower, toBytes } from "../../language/values";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const unescaped = (xml: string): string =>
  xml.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)|&(#?)(\w+);/g, (whole, data?: string, numeric?: string, name = "") => {
    if (!numeric) return data ?? ENTITIES[name] ?? whole;
    const point = Number(`0${name}`);
    return point <= 0x10ffff ? toBytes(String.fromCodePoint(point)) : whole;
  });

// What is never closed runs to the end, so that the rest is searched only once.
const COMMENT = /<!--[^]*?(?:-->|$)/g;
const KEY = /<Key\s+ID\s*=\s*["']([^"'<]*)["'][^<>]*>([^]*?)(?:<\/Key>|$)/gi;
const LANGUAGE = /<(\w+)>([^]*?)(?:<\/\1>|(?=<English>)|$)/gi;

/** The English text of each key or, failing that, the original or the first language's. */
function textsIn(xml: string): [key: string, text: string][] {
  return Array.from(xml.replace(COMMENT, "").matchAll(KEY), ([, key, body]) => {
    const texts = [...body!.matchAll(LANGUAGE)];
    const textIn = (language: string): string | undefined => texts.find(([, tag]) => lower(tag!) === language)?.[2];
    return [lower(key!), unescaped(textIn("english") ?? textIn("original") ?? texts[0]?.[2] ?? "")];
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
