import { createReadStream } from "node:fs";
import { joinBytes } from "../../formats/_bytes.ts";
import { Failure, Misuse, quotePath, systemFailure } from "./_failure.ts";
import type { Io } from "./_io.ts";
import { demand } from "./_permissions.ts";

export interface Source {
  /** For messages: a quoted path, or "standard input". */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** More than any file that a decoder accepts. It stops an endless pipe. */
const MOST_MEBIBYTES = 256;

async function drain(name: string, open: () => AsyncIterable<Uint8Array>): Promise<Source> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of open()) {
      if ((length += chunk.length) > MOST_MEBIBYTES * 0x100000) {
        throw new Failure(`${name} is over ${MOST_MEBIBYTES} MiB`);
      }
      chunks.push(chunk);
    }
  } catch (error) {
    throw systemFailure(`read ${name}`, error);
  }
  if (length === 0) throw new Failure(`${name} is empty`);
  return { name, bytes: joinBytes(chunks) };
}

/** A file, or standard input for "-" or no path. */
export function readSource(path: string | undefined, io: Io): Promise<Source> {
  if (path === undefined && io.input().isTTY) throw new Misuse("name a file, or pipe one in");
  if (path === undefined || path === "-") return drain("standard input", io.input);
  if (path === "") throw new Misuse("the name of the file is empty");
  demand(`read ${quotePath(path)}`, { name: "read", path });
  return drain(quotePath(path), () => createReadStream(path));
}
