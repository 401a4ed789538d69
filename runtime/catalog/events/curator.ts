import { defineFamily } from "../model";

export const curatorEvents = defineFamily("curator", "Arma_3:_Event_Handlers#*", {
  CuratorFeedbackMessage: {
    summary: "Zeus tried something that is not allowed.",
    params: { curator: "Object", errorId: "Number" },
    since: "1.16",
  },
  CuratorGroupDoubleClicked: {
    summary: "Zeus double-clicked a group.",
    params: { curator: "Object", group: "Group" },
    since: "1.16",
  },
  CuratorGroupPlaced: { summary: "Zeus placed a group.", params: { curator: "Object", group: "Group" }, since: "1.16" },
  CuratorGroupSelectionChanged: {
    summary: "Zeus selected a group.",
    params: { curator: "Object", group: "Group" },
    since: "1.16",
  },
  CuratorMarkerDeleted: {
    summary: "Zeus deleted a marker.",
    params: { curator: "Object", marker: "String" },
    since: "1.16",
  },
  CuratorMarkerDoubleClicked: {
    summary: "Zeus double-clicked a marker.",
    params: { curator: "Object", marker: "String" },
    since: "1.16",
  },
  CuratorMarkerEdited: {
    summary: "Zeus moved a marker.",
    params: { curator: "Object", marker: "String" },
    since: "1.16",
  },
  CuratorMarkerPlaced: {
    summary: "Zeus placed a marker.",
    params: { curator: "Object", marker: "String" },
    since: "1.16",
  },
  CuratorMarkerSelectionChanged: {
    summary: "Zeus selected a marker.",
    params: { curator: "Object", marker: "String" },
    since: "1.16",
  },
  CuratorObjectDeleted: {
    summary: "Zeus deleted an object.",
    params: { curator: "Object", entity: "Object" },
    since: "1.16",
  },
  CuratorObjectDoubleClicked: {
    summary: "Zeus double-clicked an object.",
    params: { curator: "Object", entity: "Object" },
    since: "1.16",
  },
  CuratorObjectEdited: {
    summary: "Zeus moved or turned an object.",
    params: { curator: "Object", entity: "Object" },
    since: "1.16",
  },
  CuratorObjectPlaced: {
    summary: "Zeus placed an object.",
    params: { curator: "Object", entity: "Object" },
    since: "1.16",
  },
  CuratorObjectRegistered: {
    summary: "The Zeus interface is opening; the result sets each class's visibility and cost.",
    params: { curator: "Object", classes: "String[]" },
    returns: "Any[][]",
    strictResult: true,
    since: "1.16",
  },
  CuratorObjectSelectionChanged: {
    summary: "Zeus selected an object.",
    params: { curator: "Object", entity: "Object" },
    since: "1.16",
  },
  CuratorPinged: { summary: "A player pinged Zeus.", params: { curator: "Object", player: "Object" }, since: "1.16" },
  CuratorSelectionPresetLoaded: {
    summary: "Zeus recalled a selection with a number key.",
    params: { curator: "Object", numKey: "Number" },
    since: "2.14",
  },
  CuratorSelectionPresetSaved: {
    summary: "Zeus stored a selection under a number key.",
    params: { curator: "Object", numKey: "Number" },
    since: "2.14",
  },
  CuratorWaypointDeleted: {
    summary: "Zeus deleted a waypoint.",
    params: { curator: "Object", group: "Group", waypointId: "Number" },
    since: "1.16",
    uncertain: { about: "params", why: "The wiki gives a waypoint where mods read a group and an index." },
  },
  CuratorWaypointDoubleClicked: {
    summary: "Zeus double-clicked a waypoint.",
    params: { curator: "Object", waypoint: "Any[]" },
    since: "1.16",
  },
  CuratorWaypointEdited: {
    summary: "Zeus moved a waypoint.",
    params: { curator: "Object", group: "Group", waypointId: "Number" },
    since: "1.16",
  },
  CuratorWaypointPlaced: {
    summary: "Zeus placed a waypoint.",
    params: { curator: "Object", group: "Group", waypointId: "Number" },
    since: "1.16",
  },
  CuratorWaypointSelectionChanged: {
    summary: "Zeus selected a waypoint.",
    params: { curator: "Object", groupOrWaypoint: "Group|Any[]", waypointId: "Number" },
    since: "1.16",
    uncertain: { about: "params", why: "The wiki gives a waypoint where mods read a group and an index." },
  },
});
