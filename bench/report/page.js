// docs/performance.md is prose with blocks between `<!-- bench:NAME -->` and `<!-- /bench -->`, which are drawn here
// from the stored results: one for each section, and `targets`, `machine` and `networks`.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { benchPath } from '../harness/folders.js';
import { problems } from '../harness/run-section.js';
import { networkIndex, networkName } from '../instances.js';
import { count, literal, paragraphs, table } from './format.js';
import { targetTable } from './targets.js';

const FOLDERS = { results: benchPath('results'), docs: benchPath('../docs') };

function writeWhole(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.partial`, content);
  renameSync(`${file}.partial`, file);
}

export function store(result, { results } = FOLDERS) {
  writeWhole(join(results, `${result.section}.json`), `${JSON.stringify(result, null, 1)}\n`);
}

export function redraw(sections, { results, docs } = FOLDERS) {
  const stored = sections.map((section) => {
    const file = join(results, `${section.name}.json`);
    return { ...(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { rows: [] }), section };
  });
  const blocks = {
    targets: targetsBlock(stored),
    machine: machineBlock(stored.filter(({ machine }) => machine)),
    // Without the data at hand, the credits stay as they were last drawn.
    ...(networkIndex.length > 0 && { networks: networksBlock(sections) }),
    ...Object.fromEntries(stored.map(({ section, rows }) => [section.name, sectionBlock(section, rows, docs)])),
  };
  const page = join(docs, 'performance.md');
  writeWhole(page, Object.entries(blocks).reduce(replaceBlock, readFileSync(page, 'utf8')));
}

function replaceBlock(page, [name, content]) {
  const block = new RegExp(`(<!-- bench:${name} -->)[^]*?(<!-- /bench -->)`);
  if (!block.test(page)) throw new Error(`docs/performance.md has no block <!-- bench:${name} -->.`);
  return page.replace(block, (_, start, end) => `${start}\n\n${content}\n\n${end}`);
}

function targetsBlock(stored) {
  const targets = stored.flatMap(({ section, rows }) => section.targets(rows));
  const tally = ['met', 'missed', 'undecided', 'not measured']
    .map((word) => [targets.filter(({ verdict }) => verdict === word).length, word])
    .flatMap(([number, word]) => (number > 0 ? [`${number} ${word}`] : []));
  return paragraphs(`Of ${targets.length} targets: ${tally.join(', ')}.`, targetTable(targets));
}

function sectionBlock(section, rows, docs) {
  if (rows.length === 0) return `Not measured yet: run \`npm run bench -- --record --sections ${section.name}\`.`;
  const plots = Object.entries(section.plots?.(rows) ?? {}).filter(([, svg]) => svg);
  for (const [name, svg] of plots) writeWhole(join(docs, 'plots', `${name}.svg`), svg);
  const images = plots.map(([name, svg]) => `![${svg.match(/<title>(.*)<\/title>/)[1]}](plots/${name}.svg)`);
  return paragraphs(section.report(rows), ...images, ...problems(rows).map(literal));
}

function machineBlock(stored) {
  if (stored.length === 0) return 'Nothing is measured yet.';
  const distinct = (describe) => [...new Set(stored.flatMap(({ machine }) => describe(machine)))].join('; ');
  const hardware = distinct(
    (m) => `${m.processor}, ${m.cores} cores, ${Math.round(m.memory / 2 ** 30)} GiB, ${m.system}`,
  );
  const software = distinct(({ versions }) => Object.entries(versions).map((pair) => pair.join(' ')));
  return paragraphs(
    `Hardware: ${literal(hardware)}.`,
    `Software: ${literal(software)}.`,
    table(
      stored,
      {
        Section: ({ section }) => `\`${section.name}\``,
        'Measured on': ({ machine }) => machine.date,
        Clock: ({ settings }) => settings.clock,
        'Longest call allowed': ({ settings }) => `${count(settings.limit)} s`,
        'Whole section': ({ seconds }) => `${count(seconds)} s`,
      },
      3,
    ),
  );
}

function networksBlock(sections) {
  const used = new Set(sections.flatMap((section) => section.instances().map(({ name }) => name.split('/')[0])));
  const link = ({ repo, commit, path }) => `[${literal(repo)}](https://github.com/${repo}/blob/${commit}/${path})`;
  const columns = {
    Network: ({ file }) => literal(networkName(file)),
    Credit: ({ credit }) => literal(credit),
    'Public copy': ({ source }) => link(source),
    Licence: ({ licence }) => literal(licence),
  };
  return table(
    networkIndex.filter(({ file }) => used.has(networkName(file))),
    columns,
    4,
  );
}
