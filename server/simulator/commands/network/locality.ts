import { NULLS, type Entity } from "../../world/entities";
import { Network, SERVER } from "../../world/network";
import type { Commands, Script } from "../types";

export const networkOf = ({ game }: Script): Network => game.world.part(Network);

/** Only a server knows. */
const owner = (entity: Entity, script: Script): number =>
  script.game.isServer && script.game.isMultiplayer && !entity.isNull ? networkOf(script).ownerOf(entity) : 0;

/** A player's unit stays on that player's machine, and so does the group that it leads. */
function handOver(entity: Entity, machine: number, script: Script): boolean {
  const network = networkOf(script);
  const members = entity.kind === "group" ? script.game.world.childrenOf(entity) : [entity];
  const before = owner(entity, script);
  const exists = machine === SERVER || network.users.some((user) => user.owner === machine);
  if (before === 0 || before === machine || !exists || (members[0] && network.userOf(members[0]))) return false;
  network.moving(() => {
    for (const member of members) member.properties.delete("owner");
    entity.properties.set("owner", machine);
  });
  return true;
}

export const locality: Commands = {
  nular: { clientOwner: (script) => (script.game.isMultiplayer ? networkOf(script).machine : 0) },
  unary: {
    local: (entity: Entity, script) => networkOf(script).isLocal(entity),
    owner,
    groupOwner: owner,
    netId: (entity: Entity, script) => networkOf(script).netIdOf(entity),
    objectFromNetId: (id: string, script) => networkOf(script).fromNetId(id, "OBJECT") ?? NULLS.object,
    groupFromNetId: (id: string, script) => networkOf(script).fromNetId(id, "GROUP") ?? NULLS.group,
  },
  binary: { setOwner: handOver, setGroupOwner: handOver },
};
