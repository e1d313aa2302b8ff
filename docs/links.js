// A typedoc plugin. It links each function to its page of the manual, and the words "struct" and "record" to their
// definition.

import { fileURLToPath } from 'node:url';
import { CommentTag, Converter, ReflectionKind } from 'typedoc';

/** The page for each category. The others are in `algorithms`, but for those of an entry point with a page of its own. */
const pages = {
  'fusion-seq/binary': 'binary',
  'fusion-seq/model': 'models',
  Adapters: 'adapters',
  Callbacks: 'callbacks',
  Compare: 'nested',
  Edits: 'edits',
  'Nested values': 'nested',
  Settings: 'adapters',
  Text: 'text',
  Write: 'writes',
};
const definition = 'getting-started.md#the-three-kinds';

export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const fileAt = (path) => project.files.register(fileURLToPath(import.meta.url), path);
    const link = (text, path) => {
      const { target, anchor } = fileAt(path);
      return [
        { kind: 'text', text: `[${text}](` },
        { kind: 'relative-link', text: path, target, targetAnchor: anchor },
        { kind: 'text', text: ')' },
      ];
    };
    for (const module of project.children)
      for (const exported of [module, ...module.children])
        for (const { comment } of [exported, ...(exported.signatures ?? [])].filter((each) => each.comment)) {
          // There a struct is C's.
          if (module.name !== 'fusion-seq/binary')
            for (const word of ['struct', 'record'])
              comment.summary = withFirst(word, comment.summary, (text) => link(text, definition));
          if (!exported.kindOf(ReflectionKind.Function | ReflectionKind.Variable)) continue;
          const page = pages[module.name] ?? pages[categoryOf(exported)] ?? 'algorithms';
          const { name } = project.files.resolve(fileAt(`${page}.md`).target, project);
          comment.blockTags.push(new CommentTag('@see', link(`${name}, in the manual`, `${page}.md`)));
        }
  });
}

const categoryOf = ({ comment, signatures }) =>
  (comment ?? signatures[0].comment).getTag('@category').content[0].text;

/** The parts of a comment, with the first use of a word replaced. */
function withFirst(word, parts, replacement) {
  const pattern = new RegExp(`\\b${word}s?\\b`, 'i');
  const place = parts.findIndex(({ kind, text }) => kind === 'text' && pattern.test(text));
  if (place < 0) return parts;
  const { 0: found, index, input } = pattern.exec(parts[place].text);
  const [before, after] = [input.slice(0, index), input.slice(index + found.length)].map((text) => ({
    kind: 'text',
    text,
  }));
  return parts.toSpliced(place, 1, before, ...replacement(found), after);
}
