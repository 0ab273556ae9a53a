// A copy of the project and applications that install it, all outside the checkout.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** As in a user's terminal: without what `npm test` or a git hook has set for the checkout. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|GIT_|INIT_CWD$)/.test(name))),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  NO_COLOR: '1',
};

/** The stdout of a program that must succeed. */
export async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A development tool of the checkout. */
export const tool = (name) => join(root, 'node_modules', '.bin', name);

/** Makes a repository of the working tree, which can be built without touching the checkout's `dist`. */
export async function copyProject(folder) {
  const filter = (path) => !['.git', 'node_modules', 'dist', 'bench/build'].some((name) => path === join(root, name));
  cpSync(root, folder, { recursive: true, filter });
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '--all');
  const author = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(folder, 'git', ...author.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message=Copy');
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  return `git+${pathToFileURL(folder)}`;
}

/** Makes an application that depends on `spec` alone. */
export async function install(folder, spec) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', spec);
}
