// The kinds of callback that compile only with a type parameter. Each pattern is tried on a form's title.
// docs/callbacks.md has the list for users.

export const refusals: { pattern: RegExp; reason: string }[] = [
  {
    pattern:
      /^(other keys|other types|or null|nested|tuple) of (boolean and \w+|'a'( \| 'b')? and (number|string)): .*(\.on|\.max|\.trim|\.toFixed)\b/,
    reason: 'A property with a generic type does not narrow its owner.',
  },
  {
    pattern: /^tuple of (null|undefined) and \w+: (.*\.(trim|toFixed)\b|\(f\) => first)/,
    reason:
      'A column with a `null` in it is marked, so it is no tag, and the `null` is not added to a type argument.',
  },
  {
    pattern: /(either|push|includes)\(.*'a'|(f\.value|held) (\?\?)?= ('a'|null|!f|f\.value\.trim)/,
    reason: 'A value without a mark may suit only one element, so it cannot stand for a marked one.',
  },
  {
    pattern: /^update .*value: f\.value/,
    reason: "A tag is read as the union of all the elements' tags, which does not fit any one of them.",
  },
  {
    pattern: /byName\[/,
    reason: 'A generic index must be a `keyof`, which for a `Record<string, …>` is no number.',
  },
  {
    pattern: /(null|undefined).*: \(f\) => (must\(|required\(|\(\{ \.\.\.f\.)/,
    reason: 'A marked `null` is not taken out by a parameter typed `T | null`, or by a spread.',
  },
  {
    pattern: /(unknown:|^handler) .*switch \(held\)/,
    reason: 'Equality narrows `unknown`, but not a generic type.',
  },
  {
    pattern: /held \+= 1/,
    reason: 'TypeScript lets `+=` leave a union of literals, but not a generic one.',
  },
];
