import { commands } from "../../../../runtime/catalog/commands";
import { typeNamesOf } from "../../language/dispatch";
import { lower } from "../../language/values";
import type { Commands } from "../types";

let lines: [kind: string, key: string, line: string][] | undefined;

/** One line for each command and each pair of operand types, from the command table. */
function allLines(): NonNullable<typeof lines> {
  return [...commands].flatMap(([key, { nular, unary, binary }]) => {
    const types = (type: string | undefined): string[] => typeNamesOf(type!);
    const written = [
      ...nular.map(() => `n:${key}`),
      ...unary.flatMap(({ right }) => types(right).map((type) => `u:${key} ${type}`)),
      ...binary.flatMap(({ left, right }) =>
        types(left).flatMap((one) => types(right).map((other) => `b:${one} ${key} ${other}`)),
      ),
    ];
    return [...new Set(written)].map((line): [string, string, string] => [line[0]!, key, line]);
  });
}

export const support: Commands = {
  unary: {
    supportInfo(mask: string, { game }) {
      const [, kind = "*", name = "*"] = /^(.):(.*)/.exec(lower(mask)) ?? [];
      if (/[it]/.test(kind))
        return game.gaps.lack("fact", `supportInfo "${kind}:"`, `Only the game has supportInfo "${mask}"`, []);
      const fits = (key: string, line: string): boolean =>
        name.length > 0 &&
        (name.endsWith("*") ? key.startsWith(name.slice(0, -1)) : key === name || lower(line.slice(2)) === name);
      return (lines ??= allLines())
        .filter(([first, key, line]) => (kind === "*" || kind === first) && fits(key, line))
        .map(([, , line]) => line);
    },
  },
};
