// A text may be a password or a token, and other libraries quote their input in error messages. This file keeps such
// quotations out of the issues of `readFields`. Its work is linear in the length of the text plus that of the messages.

import { isObject } from '../../support/properties.js';

/** A message that shares this many characters in a row with the text counts as quoting it. */
const runLength = 4;

/** A reader's complaint. Some schemas also say what they `received`, which may have been computed from the text. */
export interface Report {
  readonly message: string;
  readonly received?: unknown;
}

/** The messages, each cut off where it starts to quote `input`. */
export function redacted(reports: readonly Report[], input: unknown): string[] {
  // Not `map`, since a library's list may be a subclass of `Array`.
  const messages = Array.from(reports, ({ message }) => message);
  if (input === undefined || input === '') return messages;
  const lowered = messages.map(lower);
  const findSecret = finderOf(lower(textsIn(input).trim()), lowered);
  return messages.map((message, index) => {
    const { received } = reports[index];
    const start = Math.min(
      findSecret(lowered[index]),
      typeof received === 'string' ? findWord(message, received) : Infinity,
    );
    if (start === Infinity) return message;
    // A message that quotes the text may have quoted a letter of it before, as that of `JSON.parse` does.
    const [kept] = message.slice(0, start).split(/["'`]/, 1);
    return kept.trim() ? `${kept.trimEnd()} …` : 'is not valid';
  });
}

/** Lower case of the same length, so that offsets hold. Only a dotted I would grow. */
const lower = (text: string): string => text.replaceAll('İ', 'i').toLowerCase();

/** Gives a function from one of `messages` to where it first quotes `secret`, or `Infinity`. */
function finderOf(secret: string, messages: readonly string[]): (message: string) => number {
  // A short text is bound to occur inside some word, so it counts only as a word of its own.
  if (secret.length < runLength) return (message) => findWord(message, secret);
  // One pass over the secret finds the runs that it shares with any of the messages.
  const inMessages = new Set(messages.flatMap((message) => [...runsOf(message)]));
  const shared = new Set<string>();
  for (const run of runsOf(secret)) if (inMessages.has(run)) shared.add(run);
  return (message) => {
    const start = [...runsOf(message)].findIndex((run) => shared.has(run));
    return start < 0 ? Infinity : start;
  };
}

function findWord(message: string, word: string): number {
  for (let at = word ? message.indexOf(word) : -1; at >= 0; at = message.indexOf(word, at + 1))
    if (!/[a-z\d]/i.test(message.charAt(at - 1) + message.charAt(at + word.length))) return at;
  return Infinity;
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
    if (!isObject(value)) texts.push(String(value));
    else if (!seen.has(value)) {
      seen.add(value);
      for (const part of Object.values(value)) values.push(part);
    }
  }
  return texts.join(' ');
}
