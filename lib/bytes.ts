/**
 * A string in which each character is one byte. m4 works on bytes, so all source and generated text
 * has this form. Paths, options and messages are ordinary Unicode strings.
 */
export type Bytes = string;

const utf8Decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const utf8Encoder = new TextEncoder();
const NOT_ASCII = /[\u0080-\uffff]/;
const NOT_ASCII_RUN = /[\u0080-\uffff]{1,8192}/g;

/** The bytes of `data`. */
export function bytesFromArray(data: Uint8Array): Bytes {
  const ascii = utf8Decoder.decode(data);
  if (!NOT_ASCII.test(ascii)) return ascii;
  // "latin1" gives a character for each byte, but the wrong ones for 0x80 to 0x9F. Decoding the
  // ASCII parts anew keeps the result in V8's compact form, of one byte to a character.
  const pieces: Bytes[] = [];
  let start = 0;
  for (const { 0: run, index } of new TextDecoder("latin1").decode(data).matchAll(NOT_ASCII_RUN)) {
    pieces.push(utf8Decoder.decode(data.subarray(start, index)));
    start = index + run.length;
    pieces.push(String.fromCharCode(...data.subarray(index, start)));
  }
  pieces.push(utf8Decoder.decode(data.subarray(start)));
  return pieces.join("");
}

/** The inverse of {@link bytesFromArray}. */
export function bytesToArray(bytes: Bytes): Uint8Array {
  const data = new Uint8Array(bytes.length);
  let start = 0;
  for (const { 0: run, index } of bytes.matchAll(NOT_ASCII_RUN)) {
    utf8Encoder.encodeInto(bytes.slice(start, index), data.subarray(start));
    for (start = index; start < index + run.length; start++) data[start] = bytes.charCodeAt(start);
  }
  utf8Encoder.encodeInto(bytes.slice(start), data.subarray(start));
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
