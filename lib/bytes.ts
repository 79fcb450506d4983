/**
 * A string in which each character is one byte. m4 works on bytes, so all source and generated text
 * has this form. Paths, options and messages are ordinary Unicode strings.
 */
export type Bytes = string;

const utf8Decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const utf8Encoder = new TextEncoder();
const NOT_ASCII = /[\u0080-\uffff]/;
/** Few enough arguments for one call of `String.fromCharCode`. */
const CHUNK = 8192;

/** The bytes of `data`. `TextDecoder("latin1")` would not do: it changes 0x80 to 0x9F. */
export function bytesFromArray(data: Uint8Array): Bytes {
  const ascii = utf8Decoder.decode(data);
  if (!NOT_ASCII.test(ascii)) return ascii;
  const chunks: string[] = [];
  for (let start = 0; start < data.length; start += CHUNK) {
    chunks.push(Reflect.apply(String.fromCharCode, null, data.subarray(start, start + CHUNK)));
  }
  return chunks.join("");
}

/** The inverse of {@link bytesFromArray}. */
export function bytesToArray(bytes: Bytes): Uint8Array {
  if (!NOT_ASCII.test(bytes)) return utf8Encoder.encode(bytes);
  const data = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) data[index] = bytes.charCodeAt(index);
  return data;
}

/** Unicode text as UTF-8. */
export function bytesFromText(text: string): Bytes {
  return NOT_ASCII.test(text) ? bytesFromArray(utf8Encoder.encode(text)) : text;
}

/** UTF-8 as Unicode text, for a message or a path. */
export function bytesToText(bytes: Bytes): string {
  return NOT_ASCII.test(bytes) ? utf8Decoder.decode(bytesToArray(bytes)) : bytes;
}
