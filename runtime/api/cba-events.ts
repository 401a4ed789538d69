import type { Cba, CbaEvent } from "./cba-types";

/** Adds `event`, which calls nothing by itself and so works outside the game too. */
export const withEvents = (cba: Omit<Cba, "event">): Cba => ({
  ...cba,
  event: <Args extends readonly unknown[]>(name: string): CbaEvent<Args> => ({
    name,
    on: (handler, options) => cba.on(name, handler as never, options),
    emit: (...args) => cba.emit(name, ...args),
    emitGlobal: (...args) => cba.emitGlobal(name, ...args),
    emitServer: (...args) => cba.emitServer(name, ...args),
    emitTarget: (targets, ...args) => cba.emitTarget(name, targets, ...args),
  }),
});
