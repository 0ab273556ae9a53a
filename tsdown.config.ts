import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, Rolldown, type UserConfig } from 'tsdown';

/** A comment with the licence of every package that has code among these modules. */
function licences(moduleIds: string[]): string {
  const folders = moduleIds.flatMap(
    (id) => id.replaceAll('\\', '/').match(/^.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const terms = file
      ? readFileSync(`${folder}/${file}`, 'utf8').trim()
      : `${license} licence. By ${author?.name ?? author}.`;
    return `${name} ${version}\n\n${terms}`;
  });
  if (notices.length === 0) return '';
  return `/*! This script includes these libraries.\n\n${notices.join('\n\n---\n\n')}\n*/`;
}

/** Makes the module whose default export is the worker threads' program, as one minified script. */
function threadSource(): Rolldown.Plugin {
  const id = 'virtual:thread-source';
  return {
    name: 'thread-source',
    resolveId: (specifier) => (specifier === id ? `\0${id}` : null),
    async load(resolved) {
      if (resolved !== `\0${id}`) return null;
      const { output } = await Rolldown.build({
        input: 'src/threads/program.ts',
        write: false,
        transform: { target: 'es2022' },
        output: { format: 'iife', strict: true, minify: true, postBanner: ({ moduleIds }) => licences(moduleIds) },
      });
      return `export default ${JSON.stringify(output[0].code)};`;
    },
  };
}

/** CommonJS is built on purpose, and a slow machine is no fault of a plugin. */
const quiet = { checks: { legacyCjs: false, pluginTimings: false } };

export default defineConfig([
  {
    ...quiet,
    entry: {
      index: 'src/graphology/index.ts',
      core: 'src/core/entry.ts',
      io: 'src/io/index.ts',
      worker: 'src/worker/index.ts',
    },
    plugins: [threadSource()],
    format: ['esm', 'cjs'],
    fixedExtension: false,
    dts: true,
    // It has no CommonJS of its own, and its default export would be lost on the way.
    deps: { alwaysBundle: ['kdbush'], onlyBundle: ['kdbush'] },
    // A bundler can drop a CommonJS library only with the whole file that imports it. A group takes in what its files
    // import, so what every job needs is claimed first.
    outputOptions: {
      postBanner: ({ moduleIds }) => licences(moduleIds),
      codeSplitting: {
        groups: [
          { name: 'memory', test: /core.support.(guards|memory)\.ts$/ },
          { name: 'heap', test: /(heap|lazy-queue)\.ts$/ },
        ],
      },
    },
  },
  {
    // The command has chunks of its own, so that a run loads only the question and the formats that it needs. They are
    // CommonJS, which Node loads in less than half the time.
    ...quiet,
    entry: 'src/cli/main.ts',
    outDir: 'dist/cli',
    format: 'cjs',
    plugins: [threadSource()],
    dts: false,
    minify: true,
    // The first two are part of every run, and the others have no CommonJS of their own.
    deps: { alwaysBundle: ['commander', 'betterknown', 'd3-geo', 'hyparquet', 'kdbush'], onlyBundle: false },
    outputOptions: {
      postBanner: ({ moduleIds }) => licences(moduleIds),
      // Each file costs Node about a millisecond, so what every run needs is kept in one, and so is the plain cut.
      codeSplitting: {
        groups: [
          { name: 'start', test: /src.(cli.main|questions.support|io.formats.(detect|table)\.ts)/, priority: 1 },
          { name: 'min-cut', test: /src.core.jobs.min-cut\.ts/ },
        ],
      },
    },
  },
  { ...quiet, entry: { cli: 'src/cli/bin.ts' }, fixedExtension: false, dts: false },
  // What src/output/html.ts inlines into a page.
  ...['script', 'workers/what-if', 'workers/opener'].map(
    (entry): UserConfig => ({
      ...quiet,
      entry: `src/page/${entry}.ts`,
      copy: entry === 'script' ? 'src/page/*.css' : undefined,
      outDir: 'dist/page',
      format: 'iife',
      platform: 'browser',
      // zip.js asks for its own address, to find workers that are not used.
      define: { 'import.meta': '{}' },
      target: 'es2022',
      minify: true,
      dts: false,
      deps: { alwaysBundle: () => true, onlyBundle: false },
      outputOptions: {
        entryFileNames: '[name].cjs',
        codeSplitting: false,
        postBanner: ({ moduleIds }) => licences(moduleIds),
      },
    }),
  ),
]);
