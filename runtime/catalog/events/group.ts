import { defineFamily } from "../model";

export const groupEvents = defineFamily("group", "Arma_3:_Event_Handlers#*", {
  CombatModeChanged: {
    summary: "The group's behaviour in combat changed.",
    params: { group: "Group", newMode: "String" },
    since: "2.10",
  },
  CommandChanged: {
    summary: "The group has a new order.",
    params: { group: "Group", newCommand: "String" },
    since: "2.10",
  },
  Deleted: { summary: "The group is about to be deleted.", params: { group: "Group" }, since: "2.10" },
  Empty: { summary: "The last unit left the group.", params: { group: "Group" }, since: "2.10" },
  EnableAttackChanged: {
    summary: "The leader may now, or may no longer, order attacks.",
    params: { group: "Group", attackEnabled: "Boolean" },
    since: "2.10",
  },
  EnemyDetected: {
    summary: "The group spotted an enemy.",
    params: { group: "Group", newTarget: "Object" },
    since: "2.10",
  },
  Fleeing: {
    summary: "The group began or stopped fleeing.",
    params: { group: "Group", fleeingNow: "Boolean" },
    since: "2.10",
  },
  FormationChanged: {
    summary: "The group took another formation.",
    params: { group: "Group", newFormation: "String" },
    since: "2.10",
  },
  GroupIdChanged: {
    summary: "The group has a new call sign.",
    params: { group: "Group", newGroupId: "String" },
    since: "2.10",
  },
  KnowsAboutChanged: {
    summary: "The group knows more or less about a target.",
    params: { group: "Group", targetUnit: "Object", newKnowsAbout: "Number", oldKnowsAbout: "Number" },
    since: "2.10",
  },
  LeaderChanged: {
    summary: "The group has a new leader.",
    params: { group: "Group", newLeader: "Object" },
    since: "2.10",
  },
  Local: {
    summary: "The group moved to or from this machine.",
    params: { group: "Group", isLocal: "Boolean" },
    since: "2.10",
  },
  SpeedModeChanged: {
    summary: "The group has a new speed mode.",
    params: { group: "Group", newSpeedMode: "String" },
    since: "2.10",
  },
  UnitJoined: { summary: "A unit joined the group.", params: { group: "Group", newUnit: "Object" }, since: "2.10" },
  UnitKilled: {
    summary: "A member of the group died.",
    params: { group: "Group", unit: "Object", killer: "Object", instigator: "Object", useEffects: "Boolean" },
    since: "2.18",
  },
  UnitLeft: { summary: "A unit left the group.", params: { group: "Group", oldUnit: "Object" }, since: "2.10" },
  VehicleAdded: {
    summary: "A vehicle was assigned to the group.",
    params: { group: "Group", newVehicle: "Object" },
    since: "2.10",
  },
  VehicleRemoved: {
    summary: "A vehicle was taken from the group.",
    params: { group: "Group", oldVehicle: "Object" },
    since: "2.10",
  },
  WaypointComplete: {
    summary: "The group completed a waypoint.",
    params: { group: "Group", waypointIndex: "Number" },
    since: "2.10",
  },
});
