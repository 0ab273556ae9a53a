/** Lets one request a core run at a time. The others wait their turn, in order. */
import { nodeModule } from './node-module.js';

const waiting = new Set<() => void>();
let running = 0;

export async function inTurn<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  if (running < coreCount()) running++;
  else await turn(signal);
  try {
    signal.throwIfAborted();
    return await work();
  } finally {
    const [next] = waiting;
    if (next) next();
    else running--;
  }
}

function turn(signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      waiting.delete(start);
      reject(signal.reason);
    };
    const start = (): void => {
      waiting.delete(start);
      signal.removeEventListener('abort', leave);
      resolve();
    };
    waiting.add(start);
    signal.addEventListener('abort', leave, { once: true });
  });
}

export function coreCount(): number {
  return nodeModule('node:os')?.availableParallelism() ?? navigator.hardwareConcurrency ?? 1;
}
