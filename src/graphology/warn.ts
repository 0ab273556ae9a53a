/** Likely slips that must not be errors, since released programs may make them. */
import { PREFIX, show } from '../core/support/guards.js';

const given = /* @__PURE__ */ new Set<string>();

/** Each message is shown once in the life of the program, however often a job is called. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(PREFIX + message);
}

export function warnOfUnknownOptions(job: string, options: object, known: string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    warnOnce(`${job} has no option ${show(name)}, and ignores it. Its options are ${known.toSorted().join(', ')}.`);
  }
}
