import { expect, expectArray, float, lower, type Value } from "../../language/values";
import { Entity, NULLS } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Part, World } from "../../world/world";
import { positionOf } from "../entities";
import { vector } from "../language/vectors";
import type { Binary, Commands } from "../types";
import { recorded } from "./kept";

interface Shot {
  position?: number[];
  /** From the target. */
  offset?: number[];
  target?: Entity | number[];
}

/** `camSet` and `camPrepare` commands each have their own commit. */
type Queue = "set" | "prepared";

interface Camera extends Record<Queue, Shot> {
  target?: Entity | number[];
  move?: { readonly from: number[]; readonly to: number[]; readonly start: number };
  arrival: number;
}

class View implements Part {
  readonly cameras = new Map<Entity, Camera>();
  /** The scripted camera that the screen shows. */
  camera = NULLS.object;
  /** What `switchCamera` chose in place of the player. */
  subject = NULLS.object;
  mode = "INTERNAL";

  constructor(private readonly world: World) {}

  of(entity: Entity): Camera {
    const camera = this.cameras.get(entity) ?? { set: {}, prepared: {}, arrival: 0 };
    if (!entity.isNull) this.cameras.set(entity, camera);
    return camera;
  }

  step(): void {
    const { time } = this.world.game;
    for (const [entity, camera] of this.cameras) {
      if (entity.isNull) this.cameras.delete(entity);
      if (entity.isNull || !camera.move) continue;
      const { from, to, start } = camera.move;
      const done = time >= camera.arrival ? 1 : (time - start) / (camera.arrival - start);
      entity.properties.set(
        "position",
        from.map((part, axis) => float(part + (to[axis]! - part) * done)),
      );
      if (done === 1) camera.move = undefined;
    }
  }
}

const viewOf = ({ world }: Game): View => world.part(View);

function focus(game: Game): Entity {
  const { subject } = viewOf(game);
  return subject.isNull ? game.world.player : subject;
}

const cameraOn = (game: Game): Entity => focus(game).vehicle ?? focus(game);

const queued =
  (queue: Queue, part: keyof Shot): Binary =>
  (entity: Entity, value: Value, { game }) => {
    const shot = viewOf(game).of(entity)[queue];
    if (part === "target") shot.target = value instanceof Entity ? value : vector(value);
    else Object.assign(shot, { position: undefined, offset: undefined, [part]: vector(value) });
  };

const committing =
  (queue: Queue): Binary =>
  (entity: Entity, seconds: number, { game }) => {
    const camera = viewOf(game).of(entity);
    const { position, offset, target = camera.target } = camera[queue];
    const from = positionOf(entity);
    const to = position ?? offset?.map((part, axis) => float(part + positionOf(target ?? from)[axis]!));
    Object.assign(camera, {
      [queue]: {},
      target,
      arrival: game.time + seconds,
      move: to && { from, to, start: game.time },
    });
    if (seconds <= 0) viewOf(game).step();
  };

/** The offset is to the right, up and ahead. */
function positionCameraToWorld(offset: Value, game: Game): number[] {
  const [right, up, ahead] = vector(offset) as [number, number, number];
  const view = viewOf(game);
  if (view.camera.isNull)
    game.gaps.assume(
      "the player's eyes",
      "The view is taken from the feet of its unit, since only the game has the models",
    );
  const eye = view.camera.isNull ? cameraOn(game) : view.camera;
  const [x, y, z] = positionOf(eye) as [number, number, number];
  const target = view.cameras.get(eye)?.target;
  const line = target && positionOf(target).map((part, axis) => part - [x, y, z][axis]!);
  const yaw = line ? Math.atan2(line[0]!, line[1]!) : (Number(eye.properties.get("direction") ?? 0) * Math.PI) / 180;
  const pitch = line ? Math.atan2(line[2]!, Math.hypot(line[0]!, line[1]!)) : 0;
  const level = ahead * Math.cos(pitch) - up * Math.sin(pitch);
  return [
    x + right * Math.cos(yaw) + level * Math.sin(yaw),
    y - right * Math.sin(yaw) + level * Math.cos(yaw),
    z + ahead * Math.sin(pitch) + up * Math.cos(pitch),
  ].map(float);
}

/** An object that is only seen or heard, of which no event tells. */
export function addEffect(className: string, position: number[], world: World): Entity {
  const effect = world.add(new Entity("effect", className, world.nextSerial()));
  effect.properties.set("position", position);
  return effect;
}

const cameras: Commands = {
  nular: {
    cameraOn: ({ game }) => cameraOn(game),
    focusOn: ({ game }) => focus(game),
    cameraView: ({ game }) => viewOf(game).mode,
  },
  unary: {
    camDestroy: (camera: Entity, { game }) => (camera.kind === "effect" ? game.world.delete(camera) : undefined),
    camCommitted: (camera: Entity, { game }) => game.time >= viewOf(game).of(camera).arrival,
    camTarget(camera: Entity, { game }) {
      const { target } = viewOf(game).of(camera);
      return target instanceof Entity ? target : NULLS.object;
    },
    switchCamera: (subject: Entity, { game }) =>
      void (viewOf(game).subject = subject === game.world.player ? NULLS.object : subject),
    positionCameraToWorld: (offset: Value, { game }) => positionCameraToWorld(offset, game),
  },
  binary: {
    camCreate: (className: string, position: Value, { game }) => addEffect(className, vector(position), game.world),
    camSetPos: queued("set", "position"),
    camSetRelPos: queued("set", "offset"),
    camSetTarget: queued("set", "target"),
    camPreparePos: queued("prepared", "position"),
    camPrepareRelPos: queued("prepared", "offset"),
    camPrepareTarget: queued("prepared", "target"),
    camCommit: committing("set"),
    camCommitPrepared: committing("prepared"),
    cameraEffect(camera: Entity, row: Value[], { game }) {
      const ends = lower(expect(expectArray(row, 2)[0], "string")) === "terminate";
      // A third element names a texture, which takes the picture in place of the screen.
      if (!row[2]) viewOf(game).camera = ends ? NULLS.object : camera;
    },
    switchCamera(subject: Entity, mode: string, { game }) {
      if (subject.isNull) return;
      const { player } = game.world;
      viewOf(game).subject = subject === (player.vehicle ?? player) || subject === player ? NULLS.object : subject;
      viewOf(game).mode = mode.toUpperCase();
    },
  },
};

export const camera: readonly Commands[] = [
  cameras,
  recorded("camPreloaded preloadCamera", true),
  recorded(`addCamShake resetCamShake enableCamShake setCamShakeParams setCamShakeDefParams camCommand camPreload
    camConstuctionSetParams camSetDir camSetFocus camSetFov camPrepareFocus camPrepareFov cameraEffectEnableHUD camUseNVG
    setCamUseTI setAperture setApertureNew setDefaultCamera setHorizonParallaxCoef setPiPEffect showCinemaBorder
    enableEndDialog`),
];
