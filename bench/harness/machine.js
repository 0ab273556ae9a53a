import { spawnSync } from 'node:child_process';
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { benchPath, otherCheckout } from './folders.js';
import { compilerVersion, peers } from './peers.js';

const commitOf = (cwd) =>
  spawnSync('git', ['rev-parse', '--short', 'HEAD'], { cwd, encoding: 'utf8' }).stdout?.trim() || undefined;

/** What a reader needs to judge a measurement: the hardware, how busy it was, and the versions of what ran. */
export function describeMachine(libraries) {
  const versions = Object.fromEntries(libraries.map((library) => [library, peers[library]().version]));
  return {
    date: new Date().toISOString().slice(0, 10),
    commit: commitOf(benchPath('.')),
    before: otherCheckout && commitOf(otherCheckout),
    processor: cpus()[0]?.model.trim(),
    cores: availableParallelism(),
    memory: totalmem(),
    system: `${type()} ${arch()}`,
    load: loadavg()[0],
    versions: {
      Node: process.versions.node,
      ...versions,
      compiler: versions.LEMON || versions.Boost ? compilerVersion() : undefined,
    },
  };
}
