const LONGEST_HEADER = 60;

/** A comment's text without its marks and frames. */
export function plainComment(comments: readonly string[]): string {
  const lines = comments
    .flatMap((comment) => comment.replace(/^\/[/*]+!?|\*+\/$/g, "").split(/\r?\n/))
    .map((line) =>
      line
        .replace(/^\s*\*(?!\S)/, "")
        .replace(/^\s*[-=*/#_~]{4,}\s*$/, "")
        .replaceAll("\t", "    ")
        .trimEnd(),
    );
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  const text = lines
    .map((line) => line.slice(indent))
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim()
    .split("\n");
  return [...text.slice(0, LONGEST_HEADER), ...(text.length > LONGEST_HEADER ? ["…"] : [])].join("\n");
}
