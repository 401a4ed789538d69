import { expectCode, type Code } from "../../language/code";
import { copy, expect, expectArray, NIL, showBare, type Value } from "../../language/values";
import { Actions, type ActionMenu } from "../../world/actions";
import type { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Commands, Script } from "../types";

/** Where the two texts of `setUserActionText` stand among an action's `params`. */
const WINDOW_TEXTS = 9;

const menuOf = (target: Entity, { game }: Script): ActionMenu => game.world.part(Actions).of(target);

function codeOf(body: string | Code, game: Game): Code {
  if (typeof body !== "string") return body;
  return /^[^"';]*\.sq[fs]$/i.test(body.trim()) ? game.compileFile(body.trim()) : game.compile(body);
}

function addAction(target: Entity, row: Value[], script: Script): number {
  const title = expect(expectArray(row, 2)[0], "string");
  const body = typeof row[1] === "string" ? row[1] : expectCode(row[1]);
  const args = row[2] ?? NIL;
  const priority = expect(row[3] ?? 1.5, "number");
  const condition = expect(row[7] ?? "true", "string");
  const params = [
    typeof body === "string" ? body : body.program.source,
    args,
    priority,
    expect(row[4] ?? true, "boolean"),
    expect(row[5] ?? true, "boolean"),
    expect(row[6] ?? "", "string"),
    condition,
    expect(row[8] ?? 50, "number"),
    expect(row[9] ?? false, "boolean"),
    "",
    "",
    expect(row[10] ?? "", "string"),
    expect(row[11] ?? "", "string"),
  ];
  if (target.isNull) return -1;
  const menu = menuOf(target, script);
  const id = menu.nextId++;
  menu.actions.set(id, { id, title, args, priority, condition, params, load: () => codeOf(body, script.game) });
  return id;
}

export const actions: Commands = {
  unary: {
    actionIDs: (target: Entity, script) => [...menuOf(target, script).actions.keys()],
    removeAllActions: (target: Entity, script) => menuOf(target, script).actions.clear(),
  },
  binary: {
    addAction,
    removeAction: (target: Entity, id: number, script) => void menuOf(target, script).actions.delete(id),
    actionParams(target: Entity, id: number, script) {
      const action = menuOf(target, script).actions.get(id);
      return action ? copy([action.title, ...action.params]) : [];
    },
    setUserActionText(target: Entity, row: Value[], script) {
      const action = menuOf(target, script).actions.get(expect(expectArray(row, 2)[0], "number"));
      if (!action) return;
      action.title = showBare(row[1] ?? "");
      action.params.splice(WINDOW_TEXTS, 2, showBare(row[2] ?? ""), showBare(row[3] ?? ""));
    },
  },
};
