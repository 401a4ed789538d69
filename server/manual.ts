import { readFileSync } from "node:fs";
import { shipped } from "./installation";

export const RULES_PAGE = shipped("docs", "rules.md");

export interface RuleSection {
  /** Of its heading, from 1. */
  readonly line: number;
  readonly markdown: string;
}

let sections: Map<string, RuleSection> | undefined;

function readSections(): Map<string, RuleSection> {
  const page = readFileSync(RULES_PAGE, "utf8").replaceAll("\r\n", "\n");
  return new Map(
    [...page.matchAll(/^### (\S+)\n([^]*?)(?=^##+ |(?![^]))/gm)].map(({ 1: code, 2: text, index }) => [
      code!,
      // The other pages are not at hand where a section is shown by itself.
      {
        line: page.slice(0, index).split("\n").length,
        markdown: text!.replace(/\[([^\]]+)\]\((?!http)[^)\s]+\)/g, "$1").trim(),
      },
    ]),
  );
}

/** What the manual says of a diagnostic code. Nothing when an installation has lost its docs. */
export function ruleSection(code: string): RuleSection | undefined {
  try {
    sections ??= readSections();
  } catch {
    sections = new Map();
  }
  return sections.get(code);
}
