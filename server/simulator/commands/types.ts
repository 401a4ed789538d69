import type { CommandsOf } from "../language/dispatch";
import type { Script as ScriptOf } from "../language/script";
import type { Game } from "../world/game";

export type Script = ScriptOf<Game>;
export type Commands = CommandsOf<Game>;
export type Nular = NonNullable<Commands["nular"]>[string];
export type Unary = NonNullable<Commands["unary"]>[string];
export type Binary = NonNullable<Commands["binary"]>[string];
