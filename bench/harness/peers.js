// Each peer is a function that gives `{ command, version }` for its driver, or `{ install }` if it is missing.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { benchPath, fingerprint } from './folders.js';

const COMPILER = process.env.CXX ?? 'g++';
const COMPILER_FLAGS = ['-O3', '-march=native', '-DNDEBUG', '-std=c++17'];

function once(find) {
  let found;
  return () => {
    found ??= find();
    return found;
  };
}

/** What a command prints, or undefined if it fails or does not exist. */
function output(program, args, input) {
  const { status, stdout } = spawnSync(program, args, { input, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

export const compilerVersion = () => output(COMPILER, ['--version'])?.split('\n')[0];

/** Compiles `drivers/NAME.cpp` when it is first needed. `macro` is the library's version, defined by `header`. */
export function compiledPeer({ name, header, macro, libraries = [], debian }) {
  return once(() => {
    const expanded = output(COMPILER, ['-E', '-P', '-xc++', '-'], `#include <${header}>\n${macro}\n`);
    if (expanded === undefined) return { install: `sudo apt-get install g++ ${debian}` };
    const version = expanded.split('\n').at(-1).replaceAll('"', '').replaceAll('_', '.');
    const sources = [`drivers/${name}.cpp`, 'drivers/driver.hpp'].map(benchPath);
    const program = benchPath(`build/${name}-${fingerprint(sources, [version, compilerVersion()])}`);
    if (!existsSync(program)) {
      mkdirSync(benchPath('build'), { recursive: true });
      const partial = `${program}.${process.pid}`;
      execFileSync(COMPILER, [...COMPILER_FLAGS, '-o', partial, sources[0], ...libraries]);
      renameSync(partial, program);
    }
    return { command: [program], version };
  });
}

/** Tries every python3 on the PATH, since a version manager's often hides the one that has Debian's packages. */
export function pythonPeer(module) {
  return once(() => {
    for (const folder of (process.env.PATH ?? '').split(delimiter)) {
      const python = join(folder, 'python3');
      const version = output(python, ['-c', `import ${module}; print(${module}.__version__)`]);
      if (version) return { command: [python, '-B', benchPath(`drivers/${module}_driver.py`)], version };
    }
    return { install: `sudo apt-get install python3-${module}` };
  });
}

const programPeer = (program, install) =>
  once(() => (spawnSync(program, ['--help']).error ? { install } : { command: [program] }));

export const peers = {
  LEMON: compiledPeer({
    name: 'lemon',
    header: 'lemon/config.h',
    macro: 'LEMON_VERSION',
    libraries: ['-llemon'],
    debian: 'liblemon-dev',
  }),
  Boost: compiledPeer({
    name: 'boost',
    header: 'boost/version.hpp',
    macro: 'BOOST_LIB_VERSION',
    debian: 'libboost-graph-dev',
  }),
  METIS: programPeer('gpmetis', 'sudo apt-get install metis'),
  KaHIP: programPeer('kaffpa', 'conda install -c conda-forge kahip'),
  VieCut: once(() => {
    const program = resolve(process.env.MINCUT_VIECUT ?? '');
    if (!process.env.MINCUT_VIECUT || !existsSync(program)) {
      return { install: 'build github.com/VieCut/VieCut, and set MINCUT_VIECUT to its program mincut' };
    }
    return { command: [program], version: output('git', ['-C', dirname(program), 'rev-parse', '--short', 'HEAD']) };
  }),
  igraph: pythonPeer('igraph'),
  NetworkX: pythonPeer('networkx'),
};
