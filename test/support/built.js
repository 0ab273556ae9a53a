// The built core. It is required, because vitest would rewrite an imported module into much slower code.
import { createRequire } from 'node:module';

export const core = createRequire(import.meta.url)('../../dist/core.cjs');

/** Options that make a job fail, and not hang the run, if it goes on far longer than any test's graph needs. */
export function watched(options = {}) {
  let reports = 0;
  const onProgress = () => {
    if (++reports > 2000) throw new Error('the job does not end');
  };
  return { ...options, onProgress };
}
