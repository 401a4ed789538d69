import { getSystemErrorMap } from "node:util";
import { LimitError, LIMITS } from "../text/limits";
import { debinarize, isBinarized } from "./binarized";
import { debinarizeStringtable, isBinarizedStringtable } from "./binarized-stringtable";
import { inMemory, type ByteSource } from "./bytes";
import { decode } from "./encoding";

/** A system error without its code and call, which mean nothing to a modder. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || message;
}

/** The cause as a clause, to follow a colon. */
export const inWords = (error: unknown): string =>
  causeOf(error)
    .replace(/^./, (letter) => letter.toLowerCase())
    .replace(/\.$/, "");

/** A whole file as text, whatever its encoding, and also if it is a binarized config or stringtable. */
export function textOf(source: ByteSource): string {
  if (source.size > LIMITS.fileBytes) throw new LimitError("Its size in bytes", LIMITS.fileBytes);
  const bytes = source.read(0, source.size);
  // Both binarized forms have a zero among their first bytes.
  if (!bytes.includes(0)) return decode(bytes);
  if (isBinarizedStringtable(inMemory(bytes))) return debinarizeStringtable(inMemory(bytes));
  return isBinarized(inMemory(bytes)) ? debinarize(bytes) : decode(bytes);
}
