import { expect, expectArray, showBare, type Value } from "../../language/values";
import type { Commands, Script } from "../types";

const print = (text: Value, { game }: Script): void => game.log(showBare(text));
const chat = (_speaker: Value, text: Value, script: Script): void => print(text, script);

/** What the player would read goes to the log. */
export const messages: Commands = {
  unary: { systemChat: print, hint: print, hintSilent: print, hintCadet: print, hintC: print },
  binary: {
    sideChat: chat,
    globalChat: chat,
    groupChat: chat,
    commandChat: chat,
    vehicleChat: chat,
    customChat: (_speaker: Value, row: Value[], script) => print(expect(expectArray(row, 2)[1], "string"), script),
    hintC(title: string, body: Value, script) {
      for (const line of [title, ...(Array.isArray(body) ? body : [body])]) print(line, script);
    },
  },
};
