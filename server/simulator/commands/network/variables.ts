import type { Commands } from "../types";

export const publicVariables: Commands = {
  // There is no other machine to send to.
  unary: { publicVariable: () => undefined },
};
