/** Undoes what a Windows checkout or editor does to text: a byte-order mark and CRLF. */
export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
}

export function splitLines(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

/** One word for a POSIX shell, whatever the text holds. */
export function shellQuote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/**
 * Every second part is the name of an option, or as much of it as fits any line. Pages keep those whole, since a
 * browser would wrap after a dash.
 */
export function splitAtOptions(text: string): string[] {
  return text.split(/(?<!\S)(--?[a-z][a-z-]{0,24})/i);
}
