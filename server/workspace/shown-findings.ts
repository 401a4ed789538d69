import { quoted } from "../checks/wording";
import type { Files } from "../files/files";
import type { Finding } from "../text/finding";
import { BINARIZED, locationKey } from "../text/location";
import { append, uniqueBy } from "../text/multimap";
import { fingerprintOf } from "./baseline";
import { isMuted } from "./mutes";
import type { Settings } from "./settings";

const isMutedAnywhere = (files: Files, { code, location, related = [] }: Finding): boolean =>
  [location, ...related.map((one) => one.location)].some((at) => {
    const file = files.get(at.file);
    return file && isMuted(file, code, at);
  });

/** No editor shows a binarized file as text, so the message has to quote the code. */
function quotingBinarized(files: Files, finding: Finding): Finding {
  const source = files.get(finding.location.file);
  if (!source?.text.startsWith(BINARIZED)) return finding;
  const where = ` The file is binarized; look in Eden for ${quoted(fingerprintOf(source, finding))}.`;
  return { ...finding, message: finding.message + where, fixes: [] };
}

/** One file's findings as the user sees them: each once, none that is muted, with the severity that is set, in order. */
export function shownFindings(files: Files, settings: Settings, found: readonly Finding[]): Finding[] {
  const alike = new Map<string, Finding[]>();
  for (const finding of found) {
    if (isMutedAnywhere(files, finding)) continue;
    // A macro can put several different faults in one place.
    append(
      alike,
      `${finding.code} ${locationKey(finding.location)} ${finding.related ? "" : finding.message}`,
      finding,
    );
  }
  return [...alike.values()]
    .flatMap((findings) => {
      const first = findings[0]!;
      const severity = settings.written.rules?.[first.code] ?? first.severity;
      const related = uniqueBy(
        findings.flatMap((finding) => finding.related ?? []),
        ({ location }) => locationKey(location),
      );
      return severity === "off" ? [] : quotingBinarized(files, { ...first, severity, related });
    })
    .sort((one, other) => one.location.start - other.location.start);
}
