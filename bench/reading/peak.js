// Loaded before a program, this writes the program's peak resident memory, in bytes, to descriptor 3 when it ends.
import { existsSync, readFileSync, writeSync } from 'node:fs';

/** On Linux, `maxRSS` is never less than what the parent had when it forked. */
function peakKilobytes() {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

process.on('exit', () => writeSync(3, String(1024 * peakKilobytes())));
