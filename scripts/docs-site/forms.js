// Sorts the overloads of a function into the forms that its page describes.
import { Comment } from 'typedoc';

/** What a comment says, apart from its `@param` and `@typeParam` lines, which typedoc moves to the parameters. */
function textOf({ comment }) {
  if (comment === undefined) return '';
  const tags = comment.blockTags.flatMap((tag) => tag.content);
  return Comment.combineDisplayParts([...comment.summary, ...tags]).trim();
}

/** A list of overloads for each distinct comment. Those that have no comment end the first list. */
export function formsOf(signatures) {
  const commented = signatures.filter((signature) => textOf(signature) !== '');
  const bare = signatures.filter((signature) => textOf(signature) === '');
  const texts = [...new Set(commented.map(textOf))];
  const [main = [], ...others] = texts.map((text) => commented.filter((signature) => textOf(signature) === text));
  return [[...main, ...bare], ...others];
}
