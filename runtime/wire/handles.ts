import { inspect } from "node:util";

const TYPES: Readonly<Record<string, string>> = {
  OBJECT: "Object",
  GROUP: "Group",
  CONTROL: "Control",
  DISPLAY: "Display",
  SIDE: "Side",
  NAMESPACE: "Namespace",
  CODE: "Code",
  CONFIG: "Config",
  TASK: "Task",
  LOCATION: "Location",
  SCRIPT: "ScriptHandle",
  TEXT: "StructuredText",
  TEAM_MEMBER: "TeamMember",
  DIARY_RECORD: "DiaryRecord",
  NETOBJECT: "NetObject",
};

/** Something that stays in the game. Its id is the game's `typeName`, then a space and a name unless it is null. */
export class GameHandle {
  readonly type: string;

  constructor(readonly id: string) {
    const typeName = id.split(" ", 1)[0]!;
    this.type = TYPES[typeName] ?? typeName;
  }

  get isNullValue(): boolean {
    return !this.id.includes(" ");
  }

  toString(): string {
    return `${this.type}(${this.isNullValue ? "null" : this.id.slice(this.id.indexOf(" ") + 1).replace(/^\w+\+*\./, "")})`;
  }

  toJSON(): string {
    return this.toString();
  }

  [inspect.custom](): string {
    return this.toString();
  }
}

const ENTITIES = /^(OBJECT|GROUP|CONTROL|DISPLAY)\b/;
const CONSTANTS = /^(SIDE|NAMESPACE) |^\w+$/;
const INTERNED = /^(CODE|CONFIG) /;

/** Gives the same handle for the same id, until the game says that the thing is gone. */
export class HandleTable {
  private readonly known = new Map<string, GameHandle>();
  private readonly unreachable: FinalizationRegistry<string>;

  /** The game cannot tell that it has handed out a text or a task before, so it keeps each until `release`. */
  constructor(release: (id: string) => void) {
    this.unreachable = new FinalizationRegistry(release);
  }

  get size(): number {
    return this.known.size;
  }

  get(id: string): GameHandle {
    let handle = this.known.get(id);
    if (handle) return handle;
    // A copy, since a slice would keep its whole message in memory.
    handle = new GameHandle(Buffer.from(id, "latin1").toString("latin1"));
    if (ENTITIES.test(id) || CONSTANTS.test(id) || INTERNED.test(id)) this.known.set(handle.id, handle);
    else this.unreachable.register(handle, handle.id);
    return handle;
  }

  forget(id: string): void {
    this.known.delete(id);
  }

  forgetMission(): void {
    for (const id of this.known.keys()) if (!CONSTANTS.test(id)) this.known.delete(id);
  }
}
