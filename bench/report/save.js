// Results for other programs to read.
import { fstatSync, ftruncateSync, writeSync } from 'node:fs';
import Papa from 'papaparse';
import { writeWhole } from './page.js';

const STDOUT = 1;

const asJson = (results) => `${JSON.stringify(results, null, 2)}\n`;

/** A line for each run of a solver on an instance. Each has all that is needed to cite it. */
function asCsv(results) {
  const lines = results.flatMap(({ section, machine, settings, rows }) =>
    rows.flatMap((row) =>
      Object.entries(row.runs).map(([solver, run]) => ({
        section,
        instance: row.name,
        nodes: row.nodes,
        edges: row.edges,
        seeds: row.seeds?.join(' '),
        value: row.value,
        solver,
        status: run.status,
        seconds: run.status === 'ok' ? run.seconds : undefined,
        stopped_after: run.status === 'stopped' ? run.seconds : undefined,
        samples: run.samples,
        least: run.range?.[0],
        lower_quartile: run.quartiles?.[0],
        upper_quartile: run.quartiles?.[1],
        greatest: run.range?.[1],
        memory: run.memory,
        clock: settings.clock,
        date: machine.date,
        commit: solver === 'before' ? machine.before : machine.commit,
        node: machine.versions.Node,
        processor: machine.processor,
        cores: machine.cores,
        system: machine.system,
      })),
    ),
  );
  return `${Papa.unparse(lines, { newline: '\n', escapeFormulae: true })}\n`;
}

export const save = (results, file) => writeWhole(file, /\.csv$/i.test(file) ? asCsv(results) : asJson(results));

/** `npm run` prints a banner that no script can turn off. In a file that holds nothing else, the JSON takes its place. */
export function printJson(results) {
  const { npm_package_name: name, npm_package_version: version, npm_lifecycle_script: script } = process.env;
  // The script's own `--build` is the first argument.
  const banner = `\n> ${name}@${version} bench\n> ${[script, ...process.argv.slice(3)].join(' ')}\n\n`;
  const output = fstatSync(STDOUT);
  if (output.isFile() && output.size === Buffer.byteLength(banner)) {
    ftruncateSync(STDOUT);
    writeSync(STDOUT, asJson(results), 0);
  } else process.stdout.write(asJson(results));
}
