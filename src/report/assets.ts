import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Assets } from './html.js';

/** The `imports` of package.json say where the build put them. */
export function assetsFor(kind: 'report' | 'explorer'): Assets {
  const built = (name: string): string => readFileSync(createRequire(import.meta.url).resolve(`#page/${name}`), 'utf8');
  return {
    style: built('style.css'),
    script: built('script.cjs'),
    whatIf: built('what-if.cjs'),
    opener: kind === 'explorer' ? built('opener.cjs') : undefined,
  };
}
