/** The colours of a picture, and which of them each item of a view gets. */

import type { DrawnRole, Mark, View } from './scene.js';

export const FONT = 'system-ui, -apple-system, Segoe UI, Helvetica, Arial, DejaVu Sans, sans-serif';

export interface Theme {
  paper: string;
  ink: string;
  muted: string;
  land: string;
  border: string;
  node: string;
  edge: string;
  /** For what plays no part, and for what fails. */
  pale: string;
  alarm: string;
  /** These, `node`, `pale` and `alarm` stay apart in all three kinds of colour blindness. */
  tints: string[];
  /** For amounts, from the least. */
  ramp: string[];
}

export const LIGHT: Theme = {
  paper: '#ffffff',
  ink: '#1c2430',
  muted: '#556070',
  land: '#f6f4ef',
  border: '#d6d1c5',
  node: '#707a86',
  edge: '#adb5bf',
  pale: '#c9cdd3',
  alarm: '#b3122f',
  tints: ['#14629f', '#e6a100', '#3f9e6f', '#c88cc0', '#22bdff', '#47108f', '#757000'],
  ramp: ['#6fc3ee', '#2b93dc', '#1259b0', '#071f5e'],
};

export const DARK: Theme = {
  paper: '#12161c',
  ink: '#e7ebf0',
  muted: '#a3adba',
  land: '#1d232b',
  border: '#3c4552',
  node: '#868f9b',
  edge: '#4f5966',
  pale: '#444c57',
  alarm: '#f8505a',
  tints: ['#5c9cff', '#f6b100', '#48d79a', '#d8aedb', '#c8f4ff', '#835ada', '#fbff89'],
  ramp: ['#2a63b8', '#3f97f2', '#7fd0ff', '#e2f8ff'],
};

export const TINT_COUNT = 7;

/** The tints that a role takes. The first is its own, and the second is too like the ramp to mean anything else. */
const TAKEN: Partial<Record<DrawnRole, number[]>> = {
  kept: [0],
  off: [1],
  link: [2],
  short: [3],
  limit: [5],
  flow: [0, 4],
  loss: [0, 4],
};

export const isByAmount = ({ role }: Mark): boolean => role === 'flow' || role === 'loss';

/** The tints that no role of the view takes, which are left for its series. */
export function freeTints({ marks }: View, { tints }: Theme): string[] {
  const taken = marks.flatMap((mark) => (mark.tints ? [] : (TAKEN[mark.role] ?? [])));
  return tints.filter((_, i) => !taken.includes(i));
}

/** The colour of a mark that is not drawn by amount, or of one of its series. */
export function colorOf(view: View, { role }: Mark, theme: Theme, tint?: number): string {
  const own = TAKEN[role]?.[0];
  if (tint === undefined && own !== undefined) return theme.tints[own];
  if (tint === undefined && role !== 'route')
    return role === 'dropped' ? theme.pale : role === 'end' || role === 'supply' ? theme.ink : theme.alarm;
  const free = freeTints(view, theme);
  return free[(tint ?? 0) % free.length];
}
