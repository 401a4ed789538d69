import { scriptKey, type Facts, type Reference } from "../analysis/facts";
import { append } from "../text/multimap";
import { topics, type FactIndex } from "./fact-index";
import type { Layout } from "./layout";

type Found = [from: Facts, reference: Reference];

/** The references to each script. Facts file them by name alone, and hundreds of scripts may share one. */
export class ScriptReferences {
  private readonly byTopic = new Map<string, Map<string, Found[]>>();

  constructor(
    private readonly index: FactIndex,
    private readonly layout: Layout,
  ) {}

  to(script: string): readonly Found[] {
    const key = scriptKey(script);
    const topic = topics.references(key);
    let byPath = this.byTopic.get(topic);
    if (!byPath) {
      this.byTopic.set(topic, (byPath = new Map()));
      for (const facts of this.index.answering(topic)) {
        for (const reference of facts.references.get(key) ?? []) {
          const { target } = reference;
          const path = target.kind === "file" && this.layout.scriptPath(target.path, target.from);
          if (path) append(byPath, path, [facts, reference]);
        }
      }
    }
    return byPath.get(script) ?? [];
  }

  forget(topic: string): void {
    this.byTopic.delete(topic);
  }
}
