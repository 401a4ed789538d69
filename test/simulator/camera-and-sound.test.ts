import assert from "node:assert/strict";
import { itGives, startMission } from "../support/simulator";

const CAMERA = 'c = "camera" camCreate [1, 2, 3];';

describe("the simulator's cameras, effects and sounds", () => {
  itGives([
    [
      "moves a camera when it is committed",
      `${CAMERA} c camSetPos [11, 2, 3]; r = [getPosATL c]; c camCommit 1; r pushBack camCommitted c; sleep 1.1; r + [camCommitted c, getPosATL c]`,
      "[[1,2,3],false,true,[11,2,3]]",
    ],
    [
      "keeps prepared changes apart",
      `${CAMERA} player setPos [10, 10, 0]; c camPrepareTarget player; c camPrepareRelPos [0, 5, 1]; c camCommit 0; r = [getPosATL c]; c camCommitPrepared 0; r + [getPosATL c, camTarget c == player]`,
      "[[1,2,3],[10,15,1],true]",
    ],
    [
      "measures from the camera on the screen",
      `${CAMERA} c cameraEffect ["Internal", "Back"]; c camSetTarget [9, 2, 3]; c camCommit 0; positionCameraToWorld [1, 2, 4]`,
      "[5,1,5]",
    ],
    [
      "turns the view with the player",
      "player setPos [10, 10, 0]; player setDir 90; positionCameraToWorld [0, 0, 5]",
      "[15,10,0]",
    ],
    [
      "switches the view, and destroys a camera",
      `${CAMERA} r = [cameraOn == player, cameraView]; c switchCamera "External"; r pushBack (cameraOn == c); camDestroy c; r + [cameraView, isNull c, cameraOn == player]`,
      '[true,"INTERNAL",true,"EXTERNAL",true,true]',
    ],
    [
      "gives no two effects one priority",
      'h = ppEffectCreate ["FilmGrain", 5]; h ppEffectEnable true; h ppEffectCommit 9; r = [ppEffectEnabled h, ppEffectCommitted h, ppEffectCreate ["DynamicBlur", 5]]; ppEffectDestroy h; r + [ppEffectCreate [["DynamicBlur", 5], ["None", 6]]]',
      "[true,false,-1,[1,-1]]",
    ],
    ["fades a volume", "2 fadeSound 0; sleep 1; [round (10 * soundVolume), musicVolume]", "[5,0.5]"],
    [
      "ends a sound",
      's = player say3D "Alarm"; r = [isNull s, isNull (objNull say3D "Alarm")]; sleep 1.1; r + [isNull s]',
      "[false,true,true]",
    ],
    [
      "keeps the channels",
      "1 enableChannel false; 2 enableChannel [true, false]; [setCurrentChannel 1, setCurrentChannel 2, currentChannel, channelEnabled 2]",
      "[false,true,2,[true,false]]",
    ],
    [
      "carries out the actions that need no physics",
      'v = "B_Quadbike_01_F" createVehicle [0, 0, 0]; player action ["GetInDriver", v]; r = [vehicle player == v]; player action ["LightOn", v]; player action ["Eject", v]; r + [isLightOn v, vehicle player == player]',
      "[true,true,true]",
    ],
  ]);

  it("records what is drawn", () => {
    const { run, game } = startMission();
    run("drawLine3D [[0, 0, 0], [1, 1, 1], [1, 0, 0, 1]]");
    assert.deepEqual(game.calls.of("drawLine3D"), [
      [
        [
          [0, 0, 0],
          [1, 1, 1],
          [1, 0, 0, 1],
        ],
      ],
    ]);
  });
});
