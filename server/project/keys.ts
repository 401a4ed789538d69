import { createPrivateKey, generateKeyPairSync, sign, verify, type KeyObject } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { causeOf } from "../disk/disk";
import { Failure } from "../failure";
import type { ProjectDefinition } from "./definition";
import { writeFile } from "./mod-folder";
import { stemOf } from "./naming";

// A key file is the authority's name, and then the key as a blob of Windows' CryptoAPI with its length in front.

export const KEYS_FOLDER = ".keys";
/** As the keys of Bohemia's own tools have. */
const BITS = 1024;
const HEADS = { public: "060200000024000052534131", private: "070200000024000052534132" };
/** The numbers of a private blob, after the exponent, each with its size in sixteenths of the key's bits. */
const PARTS = Object.entries({ n: 2, p: 1, q: 1, dp: 1, dq: 1, qi: 1, d: 2 });

export interface SigningKey {
  readonly authority: string;
  readonly key: KeyObject;
}

export function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

export function keyFile({ authority, key }: SigningKey, kind: keyof typeof HEADS): Buffer {
  const bits = key.asymmetricKeyDetails!.modulusLength!;
  const numbers = key.export({ format: "jwk" }) as Record<string, string>;
  const field = (name: string, size: number): Buffer =>
    Buffer.concat([Buffer.from(numbers[name]!, "base64url").reverse()], size);
  const blob = Buffer.concat([
    Buffer.from(HEADS[kind], "hex"),
    uint32(bits),
    field("e", 4),
    ...PARTS.slice(0, kind === "public" ? 1 : undefined).map(([name, size]) => field(name, (size * bits) / 16)),
  ]);
  return Buffer.concat([Buffer.from(`${authority}\0`), uint32(blob.length), blob]);
}

function inverse(value: bigint, prime: bigint): bigint {
  let result = 1n;
  for (let power = prime - 2n; power > 0n; power >>= 1n, value = (value * value) % prime)
    if (power & 1n) result = (result * value) % prime;
  return result;
}

function parsePrivateKey(bytes: Buffer): SigningKey | undefined {
  const end = bytes.indexOf(0);
  const blob = bytes.subarray(end + 5);
  if (end < 1 || blob.length < 20 || blob.toString("hex", 0, 12) !== HEADS.private) return undefined;
  const sixteenth = blob.readUInt32LE(12) / 16;
  if (blob.length !== 20 + 9 * sixteenth) return undefined;
  let at = 16;
  const take = (size: number): bigint =>
    BigInt(
      `0x${Buffer.from(blob.subarray(at, (at += size)))
        .reverse()
        .toString("hex")}`,
    );
  const text = (value: bigint): string =>
    Buffer.from(value.toString(16).replace(/^(?=.(..)*$)/, "0"), "hex").toString("base64url");
  try {
    const numbers = new Map([["e", take(4)]]);
    for (const [name, size] of PARTS) numbers.set(name, take(size * sixteenth));
    // Not every tool stores this one as the format has it.
    numbers.set("qi", inverse(numbers.get("q")!, numbers.get("p")!));
    const jwk = { kty: "RSA", ...Object.fromEntries([...numbers].map(([name, value]) => [name, text(value)])) };
    const key = createPrivateKey({ key: jwk, format: "jwk" });
    const works = verify("sha1", bytes, key, sign("sha1", bytes, key));
    return works ? { authority: bytes.toString("utf8", 0, end), key } : undefined;
  } catch {
    return undefined;
  }
}

export function readKey(path: string): SigningKey {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new Failure(`Cannot read the key ${path}: ${causeOf(error)}.`);
  }
  const key = parsePrivateKey(bytes);
  if (!key) throw new Failure(`${path} is no .biprivatekey, or it is damaged.`);
  if (/[\p{Cc}\\/:*?"<>|]/u.test(key.authority))
    throw new Failure(`The key in ${path} is named ${JSON.stringify(key.authority)}, which no file can be.`);
  return key;
}

/** The project's own key, which the first call makes. */
export function projectKey({ folder, title }: ProjectDefinition, onMade: (path: string) => void): SigningKey {
  const authority = stemOf(title);
  const path = join(folder, KEYS_FOLDER, `${authority}.biprivatekey`);
  try {
    const ignore = join(dirname(path), ".gitignore");
    if (!existsSync(ignore)) writeFile(ignore, "*\n");
    if (!existsSync(path)) {
      const { privateKey: key } = generateKeyPairSync("rsa", { modulusLength: BITS });
      writeFileSync(path, keyFile({ authority, key }, "private"), { mode: 0o600, flag: "wx" });
      onMade(path);
    }
  } catch (error) {
    throw new Failure(`Cannot write ${path}: ${causeOf(error)}.`);
  }
  return readKey(path);
}
