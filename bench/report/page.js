// Draws stored results as Markdown. bench/tables.md is drawn whole. docs/performance.md is prose with blocks between
// `<!-- bench:NAME -->` and `<!-- /bench -->`, for the `machine` and for a section's summary; bench/README.md has one
// for the `networks`.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { benchPath } from '../harness/folders.js';
import { problems } from '../harness/run-section.js';
import { networkIndex, networkName } from '../instances.js';
import { count, literal, paragraphs, table } from './format.js';

/** Where the recorded results and their pages are. */
export const RECORDED = {
  results: benchPath('results'),
  tables: benchPath('tables.md'),
  plots: benchPath('../docs/plots'),
  page: benchPath('../docs/performance.md'),
  readme: benchPath('README.md'),
};

/** The places for a run that is kept apart from the recorded one. */
export const placesIn = (folder) => ({ results: folder, tables: join(folder, 'tables.md'), plots: folder });

export function writeWhole(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.partial`, content);
  renameSync(`${file}.partial`, file);
}

export function store(result, { results }) {
  writeWhole(join(results, `${result.section}.json`), `${JSON.stringify(result, null, 1)}\n`);
}

export function redraw(sections, places) {
  const stored = sections.flatMap((section) => {
    const file = join(places.results, `${section.name}.json`);
    return existsSync(file) ? [{ ...JSON.parse(readFileSync(file, 'utf8')), section }] : [];
  });
  writeWhole(places.tables, tablesPage(stored, places));
  if (places.page) fillBlocks(places.page, (name) => pageBlock(name, sections, stored));
  // Without the data at hand, the credits stay as they were last drawn.
  if (places.readme && networkIndex.length > 0) fillBlocks(places.readme, () => networksBlock(sections));
}

function fillBlocks(file, contentOf) {
  const block = /(<!-- bench:(\S+) -->)[\s\S]*?(<!-- \/bench -->)/g;
  const fill = (_, start, name, end) => `${start}\n\n${contentOf(name)}\n\n${end}`;
  writeWhole(file, readFileSync(file, 'utf8').replace(block, fill));
}

function pageBlock(name, sections, stored) {
  if (name === 'machine') return machineLines(stored);
  const section = sections.find((one) => one.name === name);
  if (!section) throw new Error(`docs/performance.md has a block for '${name}', which is no section.`);
  const { rows, machine } = stored.find((result) => result.section === section) ?? {};
  if (!rows) return 'Not measured yet.';
  const source = `<sub>[All figures](../bench/tables.md#${name}), from commit ${machine.commit}.</sub>`;
  return paragraphs((section.summary ?? section.report)(rows), ...problems(rows).map(literal), source);
}

/** Of the runs that were sampled several times: the median distance between the quartiles, as a share of the time. */
function spreadOf({ rows }) {
  const sampled = rows.flatMap(({ runs }) => Object.values(runs)).filter((run) => run.quartiles && run.samples > 1);
  const shares = sampled.map(({ quartiles: [low, high], seconds }) => (high - low) / seconds).sort((a, b) => a - b);
  return shares.length > 0 ? `${Math.round(100 * shares[shares.length >> 1])}%` : count();
}

function tablesPage(stored, places) {
  const runs = {
    Section: ({ section: { name } }) => `[\`${name}\`](#${name})`,
    'Measured on': ({ machine }) => machine.date,
    Commit: ({ machine }) => machine.commit ?? '',
    Before: ({ machine }) => machine.before ?? '',
    Node: ({ machine }) => machine.versions.Node ?? '',
    Clock: ({ settings }) => settings.clock,
    Spread: spreadOf,
    'Longest call allowed': ({ settings }) => `${count(settings.limit)} s`,
    'Whole section': ({ seconds }) => `${count(seconds)} s`,
  };
  return `${paragraphs(
    '# Benchmark tables',
    'Drawn by `npm run bench` from stored results; do not edit. A run that did not finish gives no ratio. "Before" ' +
      'is the same job in another checkout, timed in the same run. "Spread" is the distance between the quartiles of ' +
      'a run’s samples, as a share of their median, for the median run. The stored results have it for every run.',
    machineLines(stored),
    table(stored, runs, 6),
    ...stored.map(({ section, rows }) => sectionTables(section, rows, places)),
  )}\n`;
}

function sectionTables(section, rows, { tables, plots }) {
  const images = Object.entries(section.plots?.(rows) ?? {}).flatMap(([name, svg]) => {
    if (!svg) return [];
    const file = join(plots, `${name}.svg`);
    writeWhole(file, svg);
    return [`![${svg.match(/<title>(.*)<\/title>/)[1]}](${relative(dirname(tables), file).replaceAll('\\', '/')})`];
  });
  const notes = problems(rows).map(literal);
  return paragraphs(`## ${section.name}`, section.about, section.report(rows), ...images, ...notes);
}

function machineLines(stored) {
  if (stored.length === 0) return 'Nothing is measured yet.';
  const distinct = (describe) => [...new Set(stored.flatMap(({ machine }) => describe(machine)))].join('; ');
  const hardware = distinct(
    (m) => `${m.processor}, ${m.cores} cores, ${Math.round(m.memory / 2 ** 30)} GiB, ${m.system}`,
  );
  const software = distinct(({ versions }) => Object.entries(versions).map((pair) => pair.join(' ')));
  return `Hardware: ${literal(hardware)}. Software: ${literal(software)}.`;
}

function networksBlock(sections) {
  const used = new Set(sections.flatMap((section) => section.instances({}).map(({ name }) => name.split('/')[0])));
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
