// Every solver runs in a process of its own, a driver, so that it can be stopped at its time limit and
// inherits neither compiled code nor garbage from another instance.
//
// A driver is started as `DRIVER JOB GRAPH_FILE ARGUMENTS...`, builds its graph, and prints `{}`. For each
// number of seconds that it reads, it then calls the job once, and again until that time is up, and prints
// `{ "calls", "wall", "cpu", "answer" }`: seconds in all, and the numbers that the last call gave.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

export class TimeLimit extends Error {}

export class Driver {
  #child;
  #lines;
  #ended;
  #errors = '';

  constructor([program, ...args], env) {
    // In a process group of its own, so that a command that it has started is stopped with it.
    this.#child = spawn(program, args, { detached: true, env: { ...process.env, ...env } });
    process.on('exit', this.#kill);
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    this.#ended = new Promise((resolve) => this.#child.on('close', (code, signal) => resolve(signal ?? code)));
    this.#child.stderr.on('data', (text) => {
      this.#errors += text;
    });
    for (const source of [this.#child, this.#child.stdin]) {
      source.on('error', ({ message }) => {
        this.#errors += message;
      });
    }
  }

  /** The next reply, or a `TimeLimit` if it takes more than `limit` seconds. */
  async reply(limit) {
    let timer;
    const late = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new TimeLimit(`no reply in ${limit} s`)), 1000 * limit);
    });
    const { done, value } = await Promise.race([this.#lines.next(), late]).finally(() => clearTimeout(timer));
    if (!done) return JSON.parse(value);
    const status = await this.#ended;
    throw new Error(this.#errors.match(/^\w*Error\b.*$/m)?.[0] ?? (this.#errors.trim() || `ended with ${status}`));
  }

  run(seconds, limit) {
    this.#child.stdin.write(`${seconds}\n`);
    return this.reply(seconds + limit);
  }

  /** Returns a function that gives the most bytes the process has held beyond those it holds now. Linux only. */
  watchMemory() {
    const folder = `/proc/${this.#child.pid}`;
    if (!existsSync(`${folder}/clear_refs`)) return () => undefined;
    const peak = () => 1024 * Number(readFileSync(`${folder}/status`, 'utf8').match(/VmHWM:\s*(\d+)/)[1]);
    // Writing 5 resets the peak to the present size: see proc(5).
    writeFileSync(`${folder}/clear_refs`, '5');
    const before = peak();
    return () => Math.max(0, peak() - before);
  }

  #kill = () => {
    const { pid, exitCode, signalCode } = this.#child;
    if (pid && exitCode === null && signalCode === null) process.kill(-pid, 'SIGKILL');
  };

  async stop() {
    process.off('exit', this.#kill);
    this.#kill();
    await this.#ended;
  }
}
