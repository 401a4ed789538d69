import type { Commands } from "../types";
import { markers } from "./markers";

export const mapCommands: readonly Commands[] = [markers];
