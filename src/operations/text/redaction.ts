// A text may be a password or a token, and other libraries quote their input in error messages. This file keeps such
// quotations out of the issues of `readFields`. Its work is linear in the length of the text plus that of the messages.

/** A message that shares this many characters in a row with the text counts as quoting it. */
const runLength = 4;

/** Where a message starts to report its input, as in `Invalid email: Received "…"` or `… but received 5`. */
const inputReport = /(?:[,:]|(?<=\.)|,? but) received\b/i;
/** How the built-in messages of zod and valibot start. They may report a value that was computed from the text. */
const libraryMessage = /^(?:invalid|expected)\b/i;

/** The messages, each as it is, or without its report of the input, or else replaced, so that none quotes `input`. */
export function redacted(messages: readonly string[], input: unknown): readonly string[] {
  if (input === undefined || input === '') return messages;
  const quotesInput = quotationTest(textsIn(input).trim().toLowerCase(), messages);
  return messages.map((message) => {
    const report = message.search(inputReport);
    const shortened =
      report >= 0 && (libraryMessage.test(message) || quotesInput(message))
        ? message.slice(0, report)
        : message;
    return quotesInput(shortened) || !shortened.trim() ? 'is not valid' : shortened;
  });
}

/** A test of whether one of `messages`, or a part of one, quotes `secret`, which is in lower case. */
function quotationTest(secret: string, messages: readonly string[]): (message: string) => boolean {
  if (!secret) return () => false;
  if (secret.length < runLength) {
    // A short text is bound to occur inside some word, so it counts only as a word of its own.
    const word = new RegExp(`(^|[^a-z\\d])${secret.replace(/\W/g, '\\$&')}(?![a-z\\d])`);
    return (message) => word.test(message.toLowerCase());
  }
  // One pass over the secret finds the runs that it shares with any of the messages.
  const inMessages = new Set<string>();
  for (const message of messages) for (const run of runsOf(message.toLowerCase())) inMessages.add(run);
  const shared = new Set<string>();
  for (const run of runsOf(secret)) if (inMessages.has(run)) shared.add(run);
  return (message) => {
    for (const run of runsOf(message.toLowerCase())) if (shared.has(run)) return true;
    return false;
  };
}

function* runsOf(text: string): Generator<string> {
  for (let at = 0; at + runLength <= text.length; at++) yield text.slice(at, at + runLength);
}

/** All the texts in a value, joined. A schema may be given a whole group of texts, with shared parts or cycles. */
function textsIn(input: unknown): string {
  const texts: string[] = [];
  const seen = new Set<object>();
  const values = [input];
  // The loop also visits the values that it appends.
  for (const value of values) {
    if (typeof value !== 'object' || !value) texts.push(String(value));
    else if (!seen.has(value)) {
      seen.add(value);
      for (const part of Object.values(value)) values.push(part);
    }
  }
  return texts.join(' ');
}
