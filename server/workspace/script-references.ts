import { scriptKey, type Facts, type Reference } from "../analysis/facts";
import { topics, type FactIndex } from "./fact-index";
import type { Surroundings } from "./premises";

type Found = [from: Facts, reference: Reference];

/** The references to each script. Facts file them by name alone, and hundreds of scripts may share one. */
export class ScriptReferences {
  constructor(
    private readonly index: FactIndex,
    private readonly around: Surroundings,
  ) {}

  to(script: string): readonly Found[] {
    const key = scriptKey(script);
    const leadsThere = ({ target }: Reference): boolean =>
      target.kind === "file" && this.around.layout.scriptPath(target.path, target.from) === script;
    return this.index
      .answering(topics.users(script))
      .flatMap((facts) => (facts.references.get(key) ?? []).filter(leadsThere).map((one): Found => [facts, one]));
  }
}
