import { describe, expect, test } from 'vitest';
import { hasShared, sharedIndex, sharedPath } from '../support/shared.js';
import { json } from './command.js';

describe.skipIf(!hasShared('networks'))('real networks', () => {
  test('are listed', () => expect(sharedIndex('networks').length).toBeGreaterThan(0));

  test.each(sharedIndex('networks'))('$file gives its figures', async (entry) => {
    const { file, args, nodes, edges, components, value, largestValue, cores } = entry;
    const cut = (...flags) => json(sharedPath('networks', file), ...args, ...flags);
    expect(await cut()).toMatchObject({ graph: { nodes, edges, components }, value: expect.closeTo(value, 9) });
    if (components > 1) expect((await cut('--largest-component')).value).toBeCloseTo(largestValue, 9);
    for (const core of cores) {
      expect(await cut('--core', core.k, '--largest-component')).toMatchObject({
        graph: { nodes: core.nodes, edges: core.edges, components: 1 },
        value: expect.closeTo(core.value, 9),
      });
    }
  });
});
