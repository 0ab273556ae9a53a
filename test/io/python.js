import { spawnSync } from 'node:child_process';

/** A Python that has the package, if there is one. */
export function pythonWith(name) {
  return ['/usr/bin/python3', 'python3'].find((python) => spawnSync(python, ['-c', `import ${name}`]).status === 0);
}
