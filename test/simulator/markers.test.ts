import { itGives } from "../support/simulator";

const CAMP = 'createMarker ["Camp", [10, 20, 5]];';

describe("simulated markers", () => {
  itGives([
    [
      "refuses a name that is taken, in any case",
      `${CAMP} [createMarkerLocal ["camp", [0, 0]], allMapMarkers]`,
      '["",["Camp"]]',
    ],
    [
      "gives the height only on request",
      `${CAMP} [markerPos "camp", getMarkerPos ["camp", true]]`,
      "[[10,20,0],[10,20,5]]",
    ],
    [
      "moves to an object",
      `${CAMP} player setPos [3, 4, 0]; "Camp" setMarkerPosLocal player; markerPos "Camp"`,
      "[3,4,0]",
    ],
    [
      "keeps what is set, and shares no array",
      `${CAMP} _size = [4, 6]; "Camp" setMarkerSize _size; _size set [0, 9]; markerSize "Camp" set [1, 9];
       "Camp" setMarkerShapeLocal "ellipse"; "Camp" setMarkerText "Home"; "Camp" setMarkerDir 45;
       [getMarkerSize "Camp", markerShape "Camp", markerText "Camp", markerDir "Camp", markerColor "Camp"]`,
      '[[4,6],"ELLIPSE","Home",45,"Default"]',
    ],
    [
      "gives blanks for one that is gone",
      `${CAMP} deleteMarker "CAMP"; "Camp" setMarkerAlpha 1; [markerColor "Camp", markerPos "Camp", allMapMarkers]`,
      '["",[0,0,0],[]]',
    ],
    [
      "lists them by priority",
      `${CAMP} createMarker ["b", [0, 0]]; "Camp" setMarkerDrawPriority 1; allMapMarkers`,
      '["b","Camp"]',
    ],
    [
      "refuses half a point",
      `${CAMP} "Camp" setMarkerPolyline [1, 2, 3, 4, 5]; markerPolyline "Camp"`,
      "[]",
      /a y for each x/,
    ],
    [
      "raises its events while the marker exists",
      `seen = []; { addMissionEventHandler [_x, { seen pushBack [_thisEvent, markerText (_this select 0)] }] } forEach ["MarkerCreated", "MarkerUpdated", "MarkerDeleted"];
       ${CAMP} "Camp" setMarkerTextLocal "x"; deleteMarkerLocal "Camp"; seen`,
      '[["MarkerCreated",""],["MarkerUpdated","x"],["MarkerDeleted","x"]]',
    ],
  ]);
});
