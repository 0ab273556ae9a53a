/** What only a real process can show: pipes and signals. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, ISLANDS, ring, scratch } from './command.js';

const run = (args, options) => spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', ...options });

function start(args) {
  const child = spawn(process.execPath, [BIN, ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

test('reads gzip from stdin, and keeps stderr empty where it is no terminal', () => {
  const { status, stdout, stderr } = run(['-', '--json'], { input: gzipSync(readFileSync(ISLANDS)) });
  expect({ status, stderr, value: JSON.parse(stdout).value }).toEqual({ status: 0, stderr: '', value: 3 });
});

test('does not write over the file on stdin', () => {
  const network = scratch()('net.csv', 'a,b\n');
  const stdin = openSync(network);
  const { status, stderr } = run(['-', '--output', network], { stdio: [stdin] });
  closeSync(stdin);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('would overwrite') });
});

test.each([[[]], [['--json']], [['--limit', '4']]])('ends quietly when its reader goes, with %j', async (flags) => {
  const child = start(['all', scratch()('ring.txt', ring(3000)), '--top', 'all', ...flags]);
  const stderr = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect((await stderr).join('')).toBe('');
});

test('an interrupted write leaves nothing behind', async () => {
  const file = scratch();
  const child = start(['all', file('ring.txt', ring(3000)), '--top', 'all', '--output', file('out.json', 'earlier')]);
  child.stdout.destroy();
  await vi.waitUntil(() => readdirSync(file()).length === 3, 60_000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(file()).sort()).toEqual(['out.json', 'ring.txt']);
  expect(readFileSync(file('out.json'), 'utf8')).toBe('earlier');
});

test('a write to stdout that is cut short is an error', () => {
  const file = scratch();
  const args = [process.execPath, BIN, file('ring.txt', ring(1500)), file('out.json')];
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 4; "$0" "$1" "$2" --json > "$3"', ...args], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('cannot write to stdout') });
});
