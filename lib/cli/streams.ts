// The standard streams. They are written synchronously, so that nothing is lost at exit.
import { type Bytes, bytesFromArray, bytesFromText, bytesToArray } from "../bytes.ts";
import { hostFailure } from "../host/real.ts";

/** What a shell reports for a program that SIGPIPE has ended. */
const BROKEN_PIPE_STATUS = 141;
const READ_SIZE = 1 << 16;

function writeAll(stream: typeof Deno.stdout, name: string, bytes: Bytes): void {
  const data = bytesToArray(bytes);
  try {
    for (let done = 0; done < data.length;) done += stream.writeSync(data.subarray(done));
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) Deno.exit(BROKEN_PIPE_STATUS);
    throw hostFailure(`write to ${name}`, error);
  }
}

/** Writes bytes to standard output as they are. */
export function writeStdout(bytes: Bytes): void {
  writeAll(Deno.stdout, "standard output", bytes);
}

/** Writes bytes to standard error as they are. */
export function writeStderr(bytes: Bytes): void {
  writeAll(Deno.stderr, "standard error", bytes);
}

/** Writes Unicode text to standard output. It adds no newline. */
export function print(text: string): void {
  writeStdout(bytesFromText(text));
}

/** Writes Unicode text to standard error. It adds no newline. */
export function printError(text: string): void {
  writeStderr(bytesFromText(text));
}

/** All of standard input. */
export function readStdin(): Bytes {
  const buffer = new Uint8Array(READ_SIZE);
  const chunks: Bytes[] = [];
  try {
    for (let size; (size = Deno.stdin.readSync(buffer)) !== null;) {
      chunks.push(bytesFromArray(buffer.subarray(0, size)));
    }
  } catch (error) {
    throw hostFailure("read standard input", error);
  }
  return chunks.join("");
}
