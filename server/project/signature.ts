import { createHash, sign } from "node:crypto";
import { keyFile, uint32, type SigningKey } from "./keys";
import { readPbo } from "./pbo";

const VERSION = 3;
/** The files whose content a signature of this version covers by itself. */
const SCRIPTS = /[^\\]\.(sqf|sqfc|sqs|sqm|fsm|ext|cfg|h|hpp|inc|bikb)$/;
const NO_SCRIPTS = "gnihton";
/** A zero and the SHA-1 of all before it. */
const TRAILER = 21;

const sha1 = (parts: readonly (string | Buffer)[]): Buffer =>
  parts.reduce((hash, part) => hash.update(part), createHash("sha1")).digest();

/** The .bisign of a PBO from `writePbo`, whose files are in the order that a signature needs. */
export function signatureOf(pbo: Buffer, signer: SigningKey): Buffer {
  const { prefix, files } = readPbo(pbo);
  const names = sha1([...files].flatMap(([name, bytes]) => (bytes.length > 0 ? name.toLowerCase() : [])));
  const scripts = [...files].filter(([name]) => SCRIPTS.test(name)).map(([, bytes]) => bytes);
  const withNames = (hash: Buffer): Buffer => Buffer.concat([hash, names, Buffer.from(`${prefix}\\`)]);
  const signed = (data: Buffer): Buffer => {
    const littleEndian = sign("sha1", data, signer.key).reverse();
    return Buffer.concat([uint32(littleEndian.length), littleEndian]);
  };
  const body = pbo.subarray(0, -TRAILER);
  return Buffer.concat([
    keyFile(signer, "public"),
    signed(body),
    uint32(VERSION),
    signed(withNames(sha1([body]))),
    signed(withNames(sha1(scripts.length > 0 ? scripts : [NO_SCRIPTS]))),
  ]);
}
