import type { Edit } from "../../text/finding";
import type { Location } from "../../text/location";

export interface Completion {
  readonly label: string;
  readonly kind:
    | "event"
    | "parameter"
    | "variable"
    | "global"
    | "key"
    | "command"
    | "function"
    | "macro"
    | "value"
    | "file"
    | "folder";
  readonly detail?: string;
  readonly documentation?: string;
  readonly range: Location;
  /** Defaults to the label. `CARET` in it is where the cursor ends up. */
  readonly insert?: string;
  /** What the typed text is matched against, when that is not the label. */
  readonly filter?: string;
  readonly edits?: readonly Edit[];
  readonly deprecated?: boolean;
  /** One of `NEARNESS`, when the list is in order of it. */
  readonly rank?: number;
  /** It is just what is typed already. */
  readonly exact?: boolean;
  /** The global whose documentation it gets once it is selected. */
  readonly global?: string;
  /** More is to be chosen after it. */
  readonly goesOn?: boolean;
}

/** One that replaces the word at the cursor, unless it says otherwise. */
export type Candidate = Omit<Completion, "range"> & Partial<Pick<Completion, "range">>;

export const NEARNESS = { local: 0, file: 1, addon: 2, project: 3, macro: 4, command: 5, library: 6 } as const;

export const CARET = "\uFFFE";
