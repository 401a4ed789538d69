/** The command could not run, for a reason that the user can mend. It is shown without a stack. */
export class Failure extends Error {
  readonly exitCode: number = 2;
}
