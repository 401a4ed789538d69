import type { Commands } from "../types";

export const mapCommands: readonly Commands[] = [];
