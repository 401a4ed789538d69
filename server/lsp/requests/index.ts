import { answerChanges } from "./changes";
import { timed, type RequestContext } from "./context";
import { answerNavigation } from "./navigation";
import { answerTyping } from "./typing";
import { answerViews } from "./views";

export function answerRequests(context: RequestContext): void {
  for (const answer of [answerTyping, answerNavigation, answerChanges, answerViews]) answer(timed(context));
}
