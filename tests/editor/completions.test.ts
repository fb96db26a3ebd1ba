import oldest from 'ts-5.4';
import current from 'typescript';
import { describe, expect, test } from 'vitest';
import { editorIn } from '../../scripts/editor.js';
import { consumer } from '../tools.js';
import { PATH_CALLS, PRELUDE } from './prelude.js';

const folder = consumer();

describe.each([oldest, current])('TypeScript $version', (ts) => {
  const editor = editorIn(folder, {}, ts);
  const offered = (call, path) => editor.completions(PRELUDE + call.replace('$', path));

  test.each(PATH_CALLS)('%s offers the next step at every depth', (call) => {
    expect(offered(call, "'‸'")).toEqual(['author', 'id', 'tags', 'title']);
    expect(offered(call, "'author.‸'")).toEqual(['author.mentor', 'author.name']);
    expect(offered(call, "'author.mentor.mentor.‸'")).toEqual([
      'author.mentor.mentor.mentor',
      'author.mentor.mentor.name',
    ]);
    expect(offered(call, "'author.me‸'")).toEqual(['author.mentor']);
    expect(offered(call, "'tags.‸'")).toEqual(['tags.*']);
    expect(offered(call, "'tags.*.‸'")).toEqual(['tags.*.label']);
    expect(offered(call, "['author', '‸']")).toEqual(['mentor', 'name']);
  });

  test.each(['N.builder<Book>().set($, 1)', 'N.tryGet(book, $)', 'N.isInitialized(book, $)'])(
    '%s offers the keys',
    (call) => {
      expect(offered(call, "'‸'")).toEqual(['author', 'id', 'tags', 'title']);
    },
  );

  test('assignNotNull offers the members', () => {
    expect(offered('N.assignNotNull(book, $)', '{ ‸ }')).toEqual(['author', 'id', 'tags', 'title']);
  });

  test.each(PATH_CALLS)('%s compiles with a deep path in a generic body', (call) => {
    const source = `${PRELUDE} export const f = <T extends Book>(book: T, books: T[]) => { ${call.replace('$', "'author.mentor.name'")} };`;
    expect(editor.errors(source)).toEqual([]);
  });
});
