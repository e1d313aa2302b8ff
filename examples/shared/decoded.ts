/** The text of a file, by its byte-order mark, which is dropped. A legacy code page is refused, not guessed. */
export function decoded(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, with the remedy.
  }
  throw new Error('the file has an unknown encoding; save it as UTF-8');
}
