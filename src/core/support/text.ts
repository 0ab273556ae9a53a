/** Counts and weights in words, the same in messages, summaries and pictures. */

/** A count with its thousands marked. `toLocaleString` would add a tenth to the time of a small run of the command. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
