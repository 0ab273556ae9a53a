// Stores what a release does, for released.test.js. Usage: node test/released/record.js BUILT_CHECKOUT COMMIT
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { argumentsOf, command, ENTRIES, EVERY_FORM, EXTENSIONS, flagsOf, namesOf, resultsOf, SITES } from './uses.js';

const root = resolve(process.argv[2]);
const folder = fileURLToPath(new URL(`releases/${process.argv[3]}`, import.meta.url));
mkdirSync(folder, { recursive: true });

const record = { names: {}, flags: {}, results: await resultsOf(root) };
for (const entry of ENTRIES) record.names[entry] = await namesOf(root, entry);
for (const form of Object.keys(EVERY_FORM)) {
  record.flags[form] = await flagsOf(root, form);
  for (const extension of EXTENSIONS) {
    const [output, edges] = [`${form}.${extension}`, `${form}-edges.csv`].map((name) => join(folder, name));
    await command(root, argumentsOf(form, '--output', output, '--edges', edges));
  }
}
await command(root, argumentsOf('plain', '--nodes', SITES, '--output', join(folder, 'plain.geojson')));
for (const [name, fields] of Object.entries(record)) {
  const lines = Object.entries(fields).map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  writeFileSync(join(folder, `${name}.record`), `{\n${lines.join(',\n')}\n}\n`);
}
