// The page of reading options is made from their declarations. `npx vitest run test/docs/options -u` writes it again.
import { expect, test } from 'vitest';
import { asFlag, option, setting } from '../../src/core/support/declarations.js';
import { READ_OPTIONS } from '../../src/io/support/options.js';

const OPENING = `# Reading options

Each of these is a flag of the command, a field of the explorer, and an option of \`readNetwork\` and \`parseNetwork\`.
[The page on input](input.md) has the rules behind them.

\`\`\`console
$ mincut examples/islands.csv --unweighted | head -2
Network        12 nodes and 21 links
Minimum cut    2
\`\`\`

In the library, an option that can be repeated takes one value or an array.
`;

const HEADINGS = { programs: 'In the library only' };

function rowsOf([name, { meaning, meaningOff, choices, repeatable, appliesTo }]) {
  const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`.replace(/^X /, 'x ');
  const offered = choices && choices.length < 5 && appliesTo !== 'programs';
  const values = offered ? ` It is ${choices.map((choice) => `\`${choice}\``).join(' or ')}.` : '';
  const text = `${sentence(meaning)}${values}${repeatable ? ' It can be repeated.' : ''}`;
  if (appliesTo === 'programs') return [`| \`${name}\` | ${text} |`];
  const off = meaningOff && `| \`${asFlag(setting(name, false))}\` | \`${name}: false\` | ${sentence(meaningOff)} |`;
  return [`| \`${asFlag(option(name))}\` | \`${name}\` | ${text} |`, ...(off ? [off] : [])];
}

test('docs/options.md lists the declared options', async () => {
  const options = Object.entries(READ_OPTIONS);
  const sections = [...new Set(options.map(([, { appliesTo }]) => appliesTo))].map((group) => {
    const head = group === 'programs' ? ['Option', 'Meaning'] : ['Flag', 'Option', 'Meaning'];
    return [
      `## ${HEADINGS[group] ?? group[0].toUpperCase() + group.slice(1)}\n`,
      `| ${head.join(' | ')} |`,
      `|${' --- |'.repeat(head.length)}`,
      ...options.filter(([, { appliesTo }]) => appliesTo === group).flatMap(rowsOf),
    ].join('\n');
  });
  await expect(`${[OPENING, ...sections].join('\n\n').replace('\n\n\n', '\n\n')}\n`).toMatchFileSnapshot(
    '../../docs/options.md',
  );
});
