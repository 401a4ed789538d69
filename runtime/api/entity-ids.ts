import { GameHandle } from "../wire/handles";
import { ENTITY_TABLE } from "../wire/protocol";

// Where a request's SQF expects an object or group, it is sent as its id. That costs the game far less than a patch.

const NULLS: ReadonlyMap<string, string> = new Map([
  ["Object", "objNull"],
  ["Group", "grpNull"],
]);

/** For an object or group, the command that gives its type's null. */
export const nullOf = (value: unknown): string | undefined =>
  value instanceof GameHandle ? NULLS.get(value.type) : undefined;

export const idOf = (entity: unknown): string => (entity as GameHandle).id;

/** An expression for the entity whose id this SQF gives. One that is gone is null. */
export const entityBy = (id: string, nullCommand: string): string =>
  `(${ENTITY_TABLE} getOrDefaultCall [${id}, {${nullCommand}}])`;
