import { counted } from '../../core/support/text.js';
import { kindOf, type View } from '../scene.js';
import { markInWords } from '../text.js';
import type { Frame } from './frame.js';
import { colorOf, type Theme } from './theme.js';

export interface LegendEntry {
  text: string;
  color: string;
  shape: 'dot' | 'ring' | 'line';
}

export function legendOf(
  { drawing, placement }: Pick<Frame, 'drawing' | 'placement'>,
  view: View,
  theme: Theme,
): LegendEntry[] {
  const entries = view.marks.map((mark): LegendEntry => {
    const isNodes = kindOf(mark) === 'node';
    return {
      text: markInWords(mark),
      color: colorOf(theme, mark.role, mark.tints?.[0]),
      shape: mark.role === 'end' ? 'ring' : isNodes ? 'dot' : 'line',
    };
  });
  const order = drawing.folded?.reduce((sum, count) => sum + (count || 1), 0) ?? drawing.names.length;
  const rest = view.marks.reduce(
    (left, mark) => left - (kindOf(mark) === 'node' && mark.role !== 'end' ? mark.count : 0),
    order,
  );
  if (view.rest && rest > 0)
    entries.splice(1, 0, { text: `${view.rest}: ${counted(rest, 'node')}`, color: theme.node, shape: 'dot' });
  const { length } = placement.guessed ?? [];
  if (length > 0) entries.push({ text: `Place unknown: ${counted(length, 'node')}`, color: theme.ink, shape: 'ring' });
  return entries;
}
