import { LimitError, LIMITS } from "../text/limits";
import { BoundedText } from "./bounded-text";
import { ByteReader, type ByteSource } from "./bytes";

// The binary form of stringtable.xml, which HEMTT packs: the languages, where each one's texts start, and the keys.

const SIGNATURE = Buffer.from("BLMX");

export const isBinarizedStringtable = (source: ByteSource): boolean =>
  source.size >= 8 && source.read(0, 4).equals(SIGNATURE) && source.read(7, 1)[0] === 0;

const escaped = (text: string): string => text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`);

class StringtableReader extends ByteReader {
  constructor(source: ByteSource) {
    const damaged = (): Error => new Error("It is a binarized stringtable, and it is damaged.");
    super(source, source.size, { cutShort: damaged, overBudget: damaged });
    this.at = SIGNATURE.length;
  }

  private list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.bytes(4).readUInt32LE(); left > 0; left--)
      if (items.push(read()) > LIMITS.packedEntries)
        throw new LimitError("The number of its keys", LIMITS.packedEntries);
    return items;
  }

  english(): string {
    const languages = this.list(() => this.text().toLowerCase());
    const starts = this.list(() => this.bytes(4).readUInt32LE());
    const keys = this.list(() => this.text());
    this.at = starts[Math.max(0, languages.indexOf("english"))] ?? this.at;
    const texts = this.list(() => this.text());
    const output = new BoundedText();
    keys.forEach((key, index) => {
      output.add('<Key ID="');
      output.addEscaped(key, escaped);
      output.add('"><English>');
      output.addEscaped(texts[index] ?? "", escaped);
      output.add("</English></Key>\n");
    });
    return output.toString();
  }
}

/** Its English texts, as the keys of a stringtable.xml. */
export const debinarizeStringtable = (source: ByteSource): string => new StringtableReader(source).english();
