/** Written as text, since it builds on a table that is made from the catalog. */
export const CLASS_HANDLERS = `
/** An object's events, and \`Init\`: once for each object, those that exist already included. */
export type ClassEvents = ObjectEvents & { Init: (object: GameObject) => void };

/** Handles an event on every object of a class and of the classes below it, present and future. It needs no CBA. */
export declare function addClassEventHandler<Name extends keyof ClassEvents>(className: string, event: Name, handler: ClassEvents[Name], options?: HandlerOptions): Handle;
`;
