/** The command could not run, for a reason that the user can mend. It is shown without a stack, and exits with 2. */
export class Failure extends Error {}
