/** Runs SQF in the waiting game, with the values as `_this`. `what` names the call in an error. */
export type Run = (what: string, source: string, values: readonly unknown[]) => unknown;
