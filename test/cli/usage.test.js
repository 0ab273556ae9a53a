import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { ISLANDS, mincut, scratch } from './command.js';

// No file named FILE exists, so each of these is also shown to be refused before anything is read.
test.each([
  ['--json', /FILE is missing/],
  ['tree', /FILE is missing/],
  ['FILE other', /no file 'other'; only the first argument/],
  ['betwen FILE', /first argument can name a form: report, outages, weak/],
  ['--json tree FILE', /first argument can name a form/],
  ['FILE --jsno', /unknown option '--jsno'.*--json/],
  ['FILE --core', /--core.*missing/],
  ['FILE --core 1.5', /whole number/],
  ['FILE --core 0x10', /whole number/],
  ['FILE --core 2 --core 3', /--core 3 contradicts --core 2/],
  ['FILE --header --no-header', /--no-header contradicts --header/],
  ['FILE --weight w --unweighted', /--unweighted.*--weight/],
  ['FILE --format docx', /edgelist, csv/],
  ['FILE --duplicates min', /sum, max/],
  ['FILE --algorithm fast', /auto, stoer-wagner, matrix/],
  ['FILE --algorithm matrix --queue lazy', /--queue belongs to --algorithm stoer-wagner/],
  ['FILE --algorithm matrix --balanced', /--balanced.*--algorithm matrix/],
  ['FILE --queue hollow --directed', /--directed.*--queue/],
  ['FILE --balanced --directed', /--directed.*--balanced/],
  ['FILE --top 3', /--top applies only to .*'mincut weak FILE' and 'mincut all FILE'/],
  ['FILE --output cut.xlsx', /\.json \.csv/],
  ['FILE --edges cut.json', /\.csv \.tsv/],
  ['FILE --output cut.csv --edges ./cut.csv', /both name/],
  ['between FILE --from a', /--to/],
  ['all FILE --directed', /--directed applies only to 'mincut FILE'.* 'mincut between FILE'/],
  ['FILE --cut sites', /edges, nodes/],
  ['FILE --cut nodes --balanced', /--balanced applies to cuts of edges/],
  ['all FILE --cut nodes --limit 3', /--limit applies to cuts of edges/],
  ['components FILE --cut nodes -k 2.5', /whole number of at least 1, but is 2.5/],
  ['routes FILE --to a', /--from/],
  ['all FILE --limit=-1', /at least 0/],
  ['all FILE --limit=', /at least 0/],
  ['weak FILE --top some', /whole number/],
  ['tree FILE --balanced', /--balanced applies only/],
  ['tree FILE --output tree.pdf', /\.gexf \.graphml/],
  ['report', /name a FILE, or .* -o explorer.html/],
  ['report --weight km -o out.html', /name a FILE/],
  ['report -o out.svg', /name a FILE/],
  ['components FILE', /-k/],
  ['split FILE --criterion log2', /log10, half or a number/],
  ['split FILE --min-size 5 --max-size 4', /--max-size 4 is below --min-size 5/],
  ['split FILE --jobs 0', /at least 1/],
  ['split - --clusters -', /one input can come from stdin/],
])('mincut %s is bad usage', async (line, message) => {
  const { status, stdout, stderr } = await mincut(...line.split(' '));
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^mincut: [^\n]+\n$/);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test.each([
  ['a negative weight', 'a b 1\nb c -2\n', [], /net\.txt.*2.*-2/],
  ['a weight that is no number', 'source,target,weight\na,b,1\nb,c,heavy\n', [], /net\.txt.*3.*heavy/],
  ['a broken line', 'source,target\na,b\nc\n', [], /net\.txt.*3/],
  ['one node', 'a a\n', [], /fewer than two nodes/],
  ['a core that leaves nothing', 'a b\nb c\n', ['--core', 2], /core/],
])('%s is bad input', async (_name, content, flags, message) => {
  const { status, stdout, stderr } = await mincut(scratch()('net.txt', content), ...flags);
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^mincut: [^\n]+\n$/);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
});

test.each([
  [['absent.csv'], /absent\.csv/],
  [['between', ISLANDS, '--from', 'Alder', '--to', 'Oak'], /--to.*"Oak"/],
  [['between', ISLANDS, '--from', 'Alder', '--to', 'Quartz', '--core', 3], /"Quartz".*narrowing/],
  [['between', ISLANDS, '--from', 'Alder', '--from', 'Ibis', '--to', 'Ibis'], /"Ibis" is in both/],
  [['split', ISLANDS, '--clusters', 'absent.tsv'], /absent\.tsv/],
])('%j names what is wrong', async (args, message) => {
  expect(await mincut(...args)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('the help names every form, and each form has its own', async () => {
  const help = await mincut('--help');
  expect(help.status).toBe(0);
  for (const form of ['between', 'flow', 'routes', 'all', 'tree', 'bridges', 'components', 'weak', 'split']) {
    expect(help.stdout).toContain(`mincut ${form} FILE`);
    expect((await mincut(form, '--help')).stdout).toMatch(new RegExp(`^Usage: mincut ${form} FILE.*--core`, 's'));
  }
  expect(await mincut()).toEqual({ status: 2, stdout: '', stderr: help.stdout });
});

test('--version prints the version', async () => {
  expect(await mincut('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
});
