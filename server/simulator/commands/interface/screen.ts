import { float, type Value } from "../../language/values";
import type { Commands } from "../types";
import { numbers } from "./addressing";

/** One monitor at the normal interface size. UI coordinates run from 0 to 1 across a 4:3 box in its middle. */
const [WIDTH, HEIGHT, UI_SCALE] = [1920, 1080, 0.7];
const BOX_HEIGHT = Math.round(HEIGHT * UI_SCALE);
const BOX_WIDTH = (BOX_HEIGHT * 4) / 3;
const GRID_BASE = HEIGHT / 64;
const HIGH_TEXTURE_QUALITY = 2;

const toGrid = (pixels: number): number => Math.round(pixels / 4) * 4;

export const SAFE_ZONE = {
  x: (1 - WIDTH / BOX_WIDTH) / 2,
  y: (1 - HEIGHT / BOX_HEIGHT) / 2,
  w: WIDTH / BOX_WIDTH,
  h: HEIGHT / BOX_HEIGHT,
};

const MEASURES = {
  safeZoneX: SAFE_ZONE.x,
  safeZoneXAbs: SAFE_ZONE.x,
  safeZoneY: SAFE_ZONE.y,
  safeZoneW: SAFE_ZONE.w,
  safeZoneWAbs: SAFE_ZONE.w,
  safeZoneH: SAFE_ZONE.h,
  pixelW: 1 / BOX_WIDTH,
  pixelH: 1 / BOX_HEIGHT,
  pixelGridBase: GRID_BASE,
  pixelGridNoUIScale: toGrid(GRID_BASE),
  pixelGrid: toGrid(GRID_BASE * UI_SCALE),
};

class Mouse {
  position = [0.5, 0.5];
}

export const screen: Commands = {
  nular: {
    ...Object.fromEntries(Object.entries(MEASURES).map(([name, value]) => [name, () => float(value)])),
    getResolution: () => [
      ...[WIDTH, HEIGHT, BOX_WIDTH, BOX_HEIGHT, WIDTH / HEIGHT, UI_SCALE, 0.75, 4 / 3].map(float),
      false,
      HIGH_TEXTURE_QUALITY,
    ],
    getMousePosition: ({ game }) => [...game.part(Mouse).position],
  },
  unary: {
    setMousePosition: (row: Value[], { game }) => void (game.part(Mouse).position = numbers(row, 2).slice(0, 2)),
  },
};
