import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf, makeScratch, root, runBlock } from './blocks.js';
import { deadLinks } from './links.js';

const docs = existsSync(join(root, 'docs')) ? readdirSync(join(root, 'docs'), { recursive: true }) : [];
const pages = ['README.md', 'bench/README.md', ...docs.map((name) => join('docs', name))].filter(
  (page) => page.endsWith('.md') && existsSync(join(root, page)),
);

/** The blocks of a page share a folder, so that one may use a file that an earlier one wrote. */
function describePage(name, define) {
  describe(name, () => {
    let folder;
    beforeAll(() => {
      folder = makeScratch();
    });
    afterAll(() => rmSync(folder, { recursive: true }));
    define((block) => runBlock(block, folder));
  });
}

for (const page of pages) {
  const blocks = blocksOf(readFileSync(join(root, page), 'utf8'));
  if (blocks.length === 0) continue;
  describePage(page, (run) => {
    for (const block of blocks) test(`${block.language} block at line ${block.line}`, () => run(block));
  });
}

test('no link is dead', () => {
  expect(deadLinks(root)).toEqual([]);
});

describePage('the checker', (run) => {
  test('finds js and console blocks, indented or not', () => {
    const markdown = '```ts\na\n```\n\n1. Step\n   ```js\n   b\n   ```\n```console\n$ c\n```\n';
    expect(blocksOf(markdown)).toEqual([
      { language: 'js', code: 'b\n', line: 6 },
      { language: 'console', code: '$ c\n', line: 9 },
    ]);
  });

  test('passes true examples', () => {
    run({ language: 'js', code: "import 'graphology-mincut/core';\nconsole.log(1, ['a']); // prints: 1 [ 'a' ]\n" });
    run({ language: 'console', code: '$ echo a > file\n$ cat \\\n  file\na\n' });
  });

  test.each([
    ['js', 'console.log(1); // prints: 2\n'],
    ['js', 'if (false) console.log(1); // prints: 1\n'],
    ['js', 'throw new Error();\n'],
    ['console', '$ echo a\nb\n'],
    ['console', '$ false\n'],
  ])('fails the %s block %j', (language, code) => {
    expect(() => run({ language, code })).toThrow();
  });
});
