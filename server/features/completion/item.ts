import type { Edit } from "../../text/finding";
import type { Location } from "../../text/location";

export interface Completion {
  readonly label: string;
  readonly kind: "event" | "parameter" | "variable" | "command" | "function" | "macro" | "value";
  readonly detail?: string;
  readonly documentation?: string;
  readonly range: Location;
  /** Defaults to the label. `CARET` in it is where the cursor ends up. */
  readonly insert?: string;
  /** What the typed text is matched against, when that is not the label. */
  readonly filter?: string;
  readonly edits?: readonly Edit[];
  readonly deprecated?: boolean;
}

export const CARET = "\uFFFE";
