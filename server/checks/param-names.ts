import type { GameEvent } from "../../runtime/catalog/model";
import { append } from "../text/multimap";

/** Other names that modders give the catalog's parameters. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  vehicle: ["veh"],
  position: ["pos"],
  velocity: ["vel"],
  xpos: ["posx", "mousex"],
  ypos: ["posy", "mousey"],
  posx: ["xpos"],
  posy: ["ypos"],
  key: ["dikcode", "keycode", "dik"],
  shift: ["shiftkey", "shiftstate"],
  ctrl: ["ctrlkey", "ctrlstate"],
  alt: ["altkey", "altstate"],
  button: ["mousebutton"],
  mousebutton: ["button"],
  control: ["ctrl"],
  magazine: ["mag"],
  mode: ["firemode"],
  damage: ["dmg", "dammage"],
  selection: ["selectionname", "hitselection"],
  hitpartindex: ["hitindex"],
  turret: ["turretpath"],
  group: ["grp"],
  uid: ["playeruid"],
  name: ["playername"],
};

/** Names that fit whatever the handler was added to. */
const OWNER_NAMES = new Set(["unit", "vehicle", "veh", "object", "entity", "target", "player", "ctrl", "control"]);

const plain = (name: string): string => name.replaceAll("_", "").toLowerCase();

const knownPositions = new WeakMap<GameEvent, Map<string, number[]>>();

/** The positions that a variable of this name could mean. */
export function positionsNamed(event: GameEvent, variable: string): readonly number[] {
  let byName = knownPositions.get(event);
  if (!byName) {
    knownPositions.set(event, (byName = new Map()));
    for (const [index, param] of event.params.entries()) {
      const own = plain(param.name);
      for (const name of [own, ...(Object.hasOwn(SYNONYMS, own) ? SYNONYMS[own]! : [])]) append(byName, name, index);
    }
  }
  return byName.get(plain(variable)) ?? [];
}

export interface Misplaced {
  readonly index: number;
  readonly belongs: number;
}

/** The names that belong elsewhere in the list. A single one proves nothing, so then there are none. */
export function misplacedNames(event: GameEvent, names: ReadonlyMap<number, string>): Misplaced[] {
  const misplaced = [...names].flatMap(([index, name]) => {
    const positions = positionsNamed(event, name);
    const belongs = positions.at(-1);
    if (belongs === undefined || positions.includes(index)) return [];
    // A name that also stands in its right place is being used for something else here.
    return plain(names.get(belongs) ?? "") === plain(name) ? [] : [{ index, belongs }];
  });
  const telling = misplaced.filter(({ index, belongs }) => {
    const generic = (index === 0 || belongs === 0) && OWNER_NAMES.has(plain(names.get(index)!));
    return !generic || misplaced.some((other) => other.index === belongs && other.belongs === index);
  });
  return telling.length >= 2 ? telling : [];
}
