import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasShared, sharedIndex, sharedPath } from '../support/shared.js';
import { json, scratch } from './command.js';

const path = (file) => sharedPath('infrastructure', file);

describe.skipIf(!hasShared('infrastructure'))('infrastructure as it was published', () => {
  test('is listed', () => expect(sharedIndex('infrastructure').length).toBeGreaterThan(0));

  describe.each(sharedIndex('infrastructure'))('$name', (entry) => {
    const { files, nodes, nodeWeight, args = [] } = entry;
    const input = [...files.map(path), ...(nodes ? ['--nodes', path(nodes)] : []), ...args];
    const weighed = [...input, ...(nodeWeight ? ['--node-weight', nodeWeight] : [])];

    test('gives its figures, and keeps its names and places', async () => {
      const output = scratch()('out.graphml');
      const { graph, value } = await json(...input, '-o', output);
      const close = Object.entries(entry.expect).map(([name, figure]) => [name, expect.closeTo(figure, 4)]);
      expect({ ...graph, value }).toMatchObject(Object.fromEntries(close));
      for (const text of entry.carries) expect(readFileSync(output, 'utf8')).toContain(text);
      const { bridges, articulationPoints } = await json('bridges', ...input);
      expect([bridges.length, articulationPoints.length]).toEqual([entry.bridges, entry.articulationPoints]);
    });

    test('has its worst site and its links to add', async () => {
      const cutOff = expect.closeTo(entry.worstSite.cutOff, 3);
      const { cuts } = await json('weak', ...weighed, '--cut', 'nodes', '--limit', 1, '--top', 'all');
      expect([cuts.length, cuts[0].cutOff]).toEqual([entry.articulationPoints, cutOff]);
      expect(await json('fail', ...weighed, '--remove', entry.worstSite.node)).toMatchObject({ cutOff });
      expect((await json('reinforce', ...input)).links).toHaveLength(entry.linksToAdd);
    });

    test('each weak point, once removed, strands what it says', async () => {
      for (const kind of ['edges', 'nodes']) {
        for (const cut of (await json('weak', ...weighed, '--cut', kind, '--top', 3)).cuts) {
          const failure =
            cut.nodes?.flatMap((node) => ['--remove', node]) ??
            cut.edges.flatMap(({ source, target }) => ['--remove-edge', `${source}--${target}`]);
          const { stranded, cutOff } = await json('fail', ...weighed, ...failure);
          expect([stranded.flat().sort(), cutOff]).toEqual([cut.side.sort(), expect.closeTo(cut.cutOff, 6)]);
        }
      }
    });
  });
});
