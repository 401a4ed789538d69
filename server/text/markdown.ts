const INLINE = /\\([^\w\s]|_)|(`+)(.+?)\2|\[((?:\\.|[^\]\\])*)\]\((\S+?)\)|\*\*/g;

const plainLine = (line: string): string =>
  line.replace(INLINE, (_all, escaped?: string, _ticks?: string, code?: string, label?: string, target?: string) =>
    label === undefined ? (escaped ?? code ?? "") : `${plainLine(label)}: ${target}`,
  );

/** The Markdown that this product writes, for a reader that shows text as it is. */
export function withoutMarkup(markdown: string): string {
  let fence: string | undefined;
  const lines = markdown.split("\n").flatMap((line) => {
    const mark = /^`{3,}/.exec(line)?.[0];
    if (fence === undefined ? mark : line === fence) {
      fence = fence === undefined ? mark : undefined;
      return [];
    }
    return fence === undefined ? plainLine(line) : line;
  });
  return lines.join("\n");
}
