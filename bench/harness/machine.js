import { spawnSync } from 'node:child_process';
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { benchPath } from './folders.js';
import { compilerVersion, peers } from './peers.js';

/** What a reader needs to judge a measurement: the hardware, how busy it was, and the versions of what ran. */
export function describeMachine(libraries) {
  const git = spawnSync('git', ['rev-parse', '--short', 'HEAD'], { cwd: benchPath('.'), encoding: 'utf8' });
  const versions = Object.fromEntries(libraries.map((library) => [library, peers[library]().version]));
  return {
    date: new Date().toISOString().slice(0, 10),
    commit: git.stdout?.trim() || undefined,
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
