import { linesOf } from "../../text/lines";
import type { SourceFile } from "../../text/location";
import { baseName } from "../../text/paths";
import { Macro } from "./macro";

const GAME = { major: 2, minor: 22 };

/** Values that differ from run to run get a fixed stand-in of the right type. */
const FIXED: Readonly<Record<string, string>> = {
  __ARMA__: "1",
  __ARMA3__: "1",
  __GAME_VER__: `${GAME.major}.${GAME.minor}`,
  __GAME_VER_MAJ__: String(GAME.major),
  __GAME_VER_MIN__: String(GAME.minor),
  __GAME_BUILD__: "0",
  __DATE_ARR__: "1970,1,1,0,0,0",
  __DATE_STR__: '"1970/01/01, 00:00:00"',
  __DATE_STR_ISO8601__: '"1970-01-01T00:00:00Z"',
  __TIME__: "00:00:00",
  __TIME_UTC__: "00:00:00",
  __TIMESTAMP_UTC__: "0",
  __DAY__: "1",
  __MONTH__: "1",
  __YEAR__: "1970",
};

export const isBuiltin = (name: string): boolean =>
  Object.hasOwn(FIXED, name) || /^__(LINE|FILE(_NAME|_SHORT)?|COUNTER(_RESET)?|RAND_U?INT\d+)__$/.test(name);

export class Builtins {
  private counter = 0;

  constructor(private readonly nameOf = (file: SourceFile): string => file.path) {}

  find(name: string, file: SourceFile, offset: number): Macro | undefined {
    const body = this.bodyOf(name, file, offset);
    return body === undefined ? undefined : new Macro(name, undefined, body);
  }

  private bodyOf(name: string, file: SourceFile, offset: number): string | undefined {
    if (!isBuiltin(name)) return undefined;
    switch (name) {
      case "__LINE__":
        return String(linesOf(file).position(offset).line + 1);
      case "__FILE__":
        return `"${this.nameOf(file).replaceAll("/", "\\")}"`;
      case "__FILE_NAME__":
        return `"${baseName(this.nameOf(file))}"`;
      case "__FILE_SHORT__":
        return `"${baseName(this.nameOf(file)).replace(/\.[^.]*$/, "")}"`;
      case "__COUNTER__":
        return String(this.counter++);
      case "__COUNTER_RESET__":
        this.counter = 0;
        return "";
      default:
        return FIXED[name] ?? "0";
    }
  }
}
