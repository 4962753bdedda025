const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Decodes modified UTF-8 (JVMS 4.4.7), which writes each UTF-16 unit by itself. */
export function decode(bytes: Uint8Array, start: number, end: number): string {
  const plain = decoder.decode(bytes.subarray(start, end));
  // The two encodings differ only where plain UTF-8 finds an error.
  if (!plain.includes('\ufffd')) return plain;
  const units: number[] = [];
  for (let at = start; at < end;) {
    const first = bytes[at++]!;
    if (first < 0x80) units.push(first);
    else if (first < 0xe0) units.push(((first & 0x1f) << 6) | (bytes[at++]! & 0x3f));
    else units.push(((first & 0x0f) << 12) | ((bytes[at++]! & 0x3f) << 6) | (bytes[at++]! & 0x3f));
  }
  return String.fromCharCode.apply(null, units);
}

/** The reverse of `decode`. Returns the number of bytes. */
export function encode(text: string, bytes: Uint8Array): number {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0 && unit < 0x80) {
      bytes[length++] = unit;
      continue;
    }
    if (unit >= 0x800) bytes[length++] = 0xe0 | (unit >> 12);
    bytes[length++] = unit < 0x800 ? 0xc0 | (unit >> 6) : 0x80 | ((unit >> 6) & 0x3f);
    bytes[length++] = 0x80 | (unit & 0x3f);
  }
  return length;
}

const [SPACE, DOT, SLASH] = new TextEncoder().encode(' ./');

/** It has a dot inside, and no space or slash. This looks at bytes, since most strings need no decoding. */
export function looksLikeClassName(bytes: Uint8Array, start: number, end: number): boolean {
  let found = false;
  for (let at = start + 1; at < end; at++) {
    const byte = bytes[at]!;
    if (byte <= SPACE! || byte === SLASH) return false;
    found ||= byte === DOT && at < end - 1;
  }
  return found;
}
