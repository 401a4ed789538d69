import { itGives } from "../support/simulator";

const ZEUS = '_zeus = createGroup sideLogic createUnit ["ModuleCurator_F", [0, 0, 0], [], 0, "NONE"];';

describe("the simulated environment", () => {
  itGives([
    [
      "skips into the next year",
      "setDate [2030, 12, 31, 23, 30]; skipTime 1; [date, dayTime]",
      "[[2031,1,1,0,30],0.5]",
    ],
    [
      "runs the clock at its multiplier, which has a limit",
      "setTimeMultiplier 500; sleep 1.1; [timeMultiplier, date]",
      "[120,[2035,6,24,12,2]]",
    ],
    [
      "turns a date into a number and back",
      "[dateToNumber [2035, 1, 2, 0, 0], numberToDate [2036, dateToNumber [2036, 12, 31, 7, 13]]]",
      "[0.00273973,[2036,12,31,7,13]]",
    ],
    ["refuses a short date", "setDate [2000]; date select 0", "2035", /5 expected/],
    [
      "changes the weather over time",
      "10 setOvercast 1; sleep 5; _half = round (overcast * 10); forceWeatherChange; [_half, overcast]",
      "[5,1]",
    ],
    [
      "keeps fog and wind",
      "0 setFog [2, 0.5, 30]; setWind [-3, 0, true]; [fogParams, wind, windDir]",
      "[[1,0.5,30],[-3,0,0],270]",
    ],
    [
      "keeps the view distance",
      "setViewDistance 900; _set = viewDistance; setViewDistance -1; [_set, viewDistance]",
      "[900,1600]",
    ],
    [
      "assigns Zeus",
      `${ZEUS} player assignCurator _zeus; _was = getAssignedCuratorLogic player == _zeus; unassignCurator _zeus; [_was, isNull getAssignedCuratorUnit _zeus]`,
      "[true,true]",
    ],
    [
      "lists what Zeus can edit, with crews and without what is deleted",
      `${ZEUS} _car = "B_MRAP_01_F" createVehicle [0, 0, 0]; player moveInDriver _car; _zeus addCuratorEditableObjects [[_car, _car], true];
       _count = count curatorEditableObjects _zeus; moveOut player; deleteVehicle _car; [_count, curatorEditableObjects _zeus isEqualTo [player], objectCurators player isEqualTo [_zeus]]`,
      "[2,true,true]",
    ],
  ]);

  itGives([["starts with the mission's date and weather", "[date, overcast]", "[[1985,6,3,5,0],0.75]"]], {
    files: {
      "mission.sqm": "class Mission { class Intel { year = 1985; day = 3; hour = 5; startWeather = 0.75; }; };",
    },
  });
});
