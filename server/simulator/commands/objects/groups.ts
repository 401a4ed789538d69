import { copy, expect, expectArray, float, same, type Thing, type Value } from "../../language/values";
import { Entity, SIDES } from "../../world/entities";
import { inCommandOf, Relations, sideOf } from "../../world/sides";
import { entity } from "../entities";
import type { Commands, Script } from "../types";
import { each, entitiesIn, groupOf, side, strings } from "./operands";

const LETTERS =
  `Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike November Oscar Papa Quebec
  Romeo Sierra Tango Uniform Victor Whiskey X-Ray Yankee Zulu`.split(/\s+/);

/** A vehicle stands for the group of whoever commands it. */
const groupFor = (owner: Value): Entity => groupOf(inCommandOf(entity(owner)) ?? entity(owner));

const reading =
  (name: string, fallback: Value) =>
  (owner: Value): Value =>
    copy(groupFor(owner).properties.get(name) ?? fallback);

/** Keeps a setting of a group, and raises its event if the setting is new. */
const changing =
  (name: string, fallback: Value, event?: string) =>
  (owner: Value, given: Value, { game }: Script): void => {
    const group = groupFor(owner);
    const value = typeof given === "string" && name !== "groupId" ? given.toUpperCase() : copy(given);
    if (group.isNull || value === "UNCHANGED" || value === "NO CHANGE" || same(reading(name, fallback)(group), value))
      return;
    group.properties.set(name, value);
    if (event) game.events.raise(group, event, [group, value]);
  };

function setGroupId(owner: Entity, row: Value[], script: Script): void {
  const [format = "", ...keys] = strings(expectArray(row, 1));
  if (owner.kind !== "group" && !owner.parent) return;
  const name = format.replace(/%Group\w+/gi, (placeholder) => {
    const key = keys.shift() ?? placeholder;
    const word = LETTERS.find((letter) => letter.toLowerCase() === key.replace(/^Company/i, "").toLowerCase());
    const part = word ?? /^(?:Platoon|Squad)(\d)$/i.exec(key)?.[1];
    if (!part) script.game.gaps.assume(`the call sign ${key}`, `Only the game has the text of the call sign ${key}`);
    return part ?? key;
  });
  changing("groupId", "", "GroupIdChanged")(owner, name, script);
}

function join(units: Value[], target: Entity, { game: { world } }: Script): void {
  const joining = entitiesIn(units).filter(({ isNull, typeName }) => !isNull && typeName === "OBJECT");
  if (joining.length === 0) return;
  const group = groupOf(target).isNull ? world.createGroup(sideOf(joining[0]!.parent ?? joining[0]!)) : groupOf(target);
  for (const unit of joining) if (unit.parent !== group) world.join(unit, group);
}

function joinAs(unit: Entity, row: Value[], script: Script): void {
  const id = expect(expectArray(row, 2)[1], "number");
  join([unit], entity(row[0]), script);
  const members = unit.parent ? script.game.world.childrenOf(unit.parent) : [];
  if (id > 0 && !members.some(({ properties }) => properties.get("groupId") === id)) unit.properties.set("groupId", id);
}

function createGroup(asked: Value, { game }: Script): Entity {
  const [which, deletesItself] = Array.isArray(asked) ? asked : [asked];
  const group = game.world.createGroup(side(which) as Thing);
  group.properties.set("deleteWhenEmpty", deletesItself === true);
  return group;
}

const groupsOf = (which: Value, { game }: Script): Entity[] =>
  game.world.ofKind("group").filter((group) => same(sideOf(group), which));

const counting =
  (hostile: boolean) =>
  (unit: Entity, others: Value[], { game }: Script): number =>
    entitiesIn(others).filter(
      (other) => game.world.part(Relations).isEnemy(sideOf(groupFor(unit)), sideOf(other)) === hostile,
    ).length;

const iconsOf = (group: Entity): Value[][] => reading("icons", [])(group) as Value[][];
const setIcons = changing("icons", []);

/** The mission's two switches for group icons. */
class IconDisplay {
  visible: Value[] = [false, false];
  selectable = false;
}

export const groups: Commands = {
  nular: {
    allGroups: ({ game }) => game.world.ofKind("group"),
    playerSide: ({ game: { world } }) => (world.player.parent ? sideOf(world.player.parent) : SIDES.sideUnknown),
    groupIconsVisible: ({ game }) => [...game.world.part(IconDisplay).visible],
    groupIconSelectable: ({ game }) => game.world.part(IconDisplay).selectable,
  },
  unary: {
    createCenter: (which: Value) => which,
    createGroup,
    deleteGroup: (group: Entity, { game }) =>
      void (game.world.childrenOf(group).length === 0 && game.world.delete(group)),
    group: groupFor,
    groups: groupsOf,
    units: (owner: Value, script) =>
      (owner instanceof Entity ? [groupFor(owner)] : groupsOf(owner, script)).flatMap((group) =>
        script.game.world.childrenOf(group),
      ),
    ...each("leader formationLeader formLeader", (owner: Value, { game }: Script) =>
      game.world.leaderOf(groupFor(owner)),
    ),
    isFormationLeader: (unit: Entity, { game }) => !unit.isNull && game.world.leaderOf(groupFor(unit)) === unit,
    side: sideOf,
    groupId: ({ isNull, kind, typeName, properties }: Entity) =>
      (isNull ? undefined : properties.get("groupId")) ?? (kind === "group" || typeName === "GROUP" ? "" : -1),
    ...each("behaviour combatBehaviour", reading("behaviour", "AWARE")),
    combatMode: reading("combatMode", "YELLOW"),
    formation: reading("formation", "WEDGE"),
    formationDirection: reading("formationDirection", 0),
    speedMode: reading("speedMode", "NORMAL"),
    attackEnabled: reading("attacks", true),
    isGroupDeletedWhenEmpty: reading("deleteWhenEmpty", false),
    getGroupIcons: iconsOf,
    getGroupIconParams: reading("iconParams", [[1, 1, 1, 1], "", 1, true]),
    clearGroupIcons: (group: Entity, script) => setIcons(group, [], script),
    setGroupIconsVisible: (switches: Value[], { game }) => void (game.world.part(IconDisplay).visible = [...switches]),
    setGroupIconsSelectable: (on: boolean, { game }) => void (game.world.part(IconDisplay).selectable = on),
  },
  binary: {
    ...each("join joinSilent", join),
    ...each("joinAs joinAsSilent", joinAs),
    selectLeader: (group: Entity, unit: Entity, { game }) => game.world.selectLeader(group, unit),
    ...each("setGroupId setGroupIdGlobal", setGroupId),
    ...each("setBehaviour setBehaviourStrong setCombatBehaviour", changing("behaviour", "AWARE", "CombatModeChanged")),
    setCombatMode: changing("combatMode", "YELLOW"),
    setFormation: changing("formation", "WEDGE", "FormationChanged"),
    setFormDir: changing("formationDirection", 0),
    setSpeedMode: changing("speedMode", "NORMAL", "SpeedModeChanged"),
    enableAttack: changing("attacks", true, "EnableAttackChanged"),
    deleteGroupWhenEmpty: changing("deleteWhenEmpty", false),
    setGroupIconParams: changing("iconParams", []),
    addGroupIcon(group: Entity, [icon, offset]: Value[], script) {
      const id = Math.max(-1, ...iconsOf(group).map(([taken]) => taken as number)) + 1;
      setIcons(group, [...iconsOf(group), [id, icon, offset ?? [0, 0]]], script);
      return id;
    },
    setGroupIcon: (group: Entity, [id, icon, offset]: Value[], script) =>
      setIcons(
        group,
        iconsOf(group).map((old) => (old[0] === id ? [id, icon, offset ?? [0, 0]] : old)),
        script,
      ),
    getGroupIcon: (group: Entity, id: number) =>
      iconsOf(group)
        .find(([own]) => own === id)
        ?.slice(1) ?? [],
    removeGroupIcon: (group: Entity, id: number, script) =>
      setIcons(
        group,
        iconsOf(group).filter(([own]) => own !== id),
        script,
      ),
    getFriend: (one: Thing, other: Thing, { game }) => float(game.world.part(Relations).get(one, other)),
    setFriend: (one: Thing, row: Value[], { game }) =>
      game.world.part(Relations).set(one, side(expectArray(row, 2)[0]) as Thing, expect(row[1], "number")),
    countSide: (which: Thing, units: Value[]) => entitiesIn(units).filter((unit) => same(sideOf(unit), which)).length,
    countEnemy: counting(true),
    countFriendly: counting(false),
  },
};
