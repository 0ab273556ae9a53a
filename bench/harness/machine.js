import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { benchPath, otherCheckout } from './folders.js';
import { compilerVersion, peers } from './peers.js';

const git = (cwd, ...args) => spawnSync('git', args, { cwd, encoding: 'utf8' }).stdout?.trim();

/** A checkout's commit, marked if its source differs from that; or the version of a copy that has no history. */
function commitOf(folder) {
  if (!existsSync(join(folder, '.git'))) return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
  const isChanged = git(folder, 'status', '--porcelain', 'src');
  return `${git(folder, 'rev-parse', '--short', 'HEAD')}${isChanged ? ' with changes' : ''}`;
}

/** What a reader needs to judge a measurement: the hardware, how busy it was, and the versions of what ran. */
export function describeMachine(libraries) {
  const versions = Object.fromEntries(libraries.map((library) => [library, peers[library]().version]));
  return {
    date: new Date().toISOString().slice(0, 10),
    commit: commitOf(benchPath('..')),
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
