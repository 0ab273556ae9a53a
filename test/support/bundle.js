import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

/**
 * Builds a page with this script, as an application in `folder` would, with Vite and no configuration.
 * Returns the folder of the site, the ids of the modules in it, and Vite's warnings.
 */
export async function bundle(folder, script) {
  writeFileSync(join(folder, 'main.js'), script);
  writeFileSync(
    join(folder, 'index.html'),
    '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
  );
  const warnings = [];
  const rolldownOptions = { onwarn: ({ message }) => warnings.push(message) };
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    build: { rolldownOptions, modulePreload: false },
  });
  return { site: join(folder, 'dist'), modules: output.flatMap(({ moduleIds = [] }) => moduleIds), warnings };
}
