const CLOCK_STOP = String.raw`if \(_ie_clock isEqualType \[\]\) then \{call \(_ie_clock select 0\)\}`;
const IS_UNSET = String.raw`isNil (?:"+\w+"+|\{\w+\})`;
const PROBE = String.raw`private _ie_at = \d+; if !\(${IS_UNSET}\) then \{call \w+\}; `;

/** Longer forms come before those that they contain. */
const INSERTIONS = new RegExp(
  [
    String.raw`call \{(?:private _ie_clock = [^;]*; )?${PROBE}true\} && `,
    PROBE,
    String.raw`if !\(${IS_UNSET}\) exitWith \{call \w+_swap_\d+\}; `,
    String.raw`private _ie_clock = if [^;]*; `,
    String.raw`private _ie_result = switch true do \{default \{`,
    String.raw`\}\}; ${CLOCK_STOP}; if \(isNil \{_ie_result\}\) then \{nil\} else \{_ie_result\}`,
    String.raw`; ${CLOCK_STOP}; private _ie_clock = \[\]`,
    String.raw`${CLOCK_STOP}; (?=[^\s}])`,
    String.raw`(?:; )?${CLOCK_STOP}`,
  ].join("|"),
  "g",
);

/** What is left of one that the end of a long text cuts through. */
const CUT_INSERTION = /(?:\}\}; )?(?:private |if \((?:isNil \{)?)_ie_.{0,200}?(?="?\u2026 \d+ bytes in all$)/;

/** Code as its author wrote it, as far as preprocessing leaves that. */
export const withoutProbes = (text: string): string =>
  text
    .replace(INSERTIONS, "")
    .replace(CUT_INSERTION, "")
    .replace(/^#line \d+ ".*"\r?\n/gm, "");
