// Files that igraph and NetworkX write. They have no extension, so each format is found from the content.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { minCut, summarize } from '../../src/core/index.js';
import { readNetwork } from '../../src/io/index.js';
import { pythonWith } from './python.js';
import { expectRefusal } from './support.js';

const WRITER = fileURLToPath(new URL('peers.py', import.meta.url));

/** Two groups of four, with two light edges between them. */
function twoGroups(names) {
  const pairs = [0, 4].flatMap((first) =>
    ['01', '02', '03', '12', '13', '23'].map(([u, v]) => [first + +u, first + +v, 2 + +v]),
  );
  return [...pairs, [0, 4, 0.5], [3, 5, 2 ** -16]].map(([u, v, weight]) => [names[u], names[v], weight]);
}

const NAMES = {
  text: ['Ann', 'Zoë', 'R&D', '<b>', '007', '7', 'a.b', '東京'],
  numbers: [0, 1, 2, 3, 4, 5, 6, 7],
};

const PEERS = {
  igraph: {
    weighted: ['ncol', 'lgl', 'adjacency', 'dimacs', 'pajek', 'gml', 'graphml', 'graphmlz', 'dot'],
    unweighted: ['edgelist'],
    refused: { leda: /LEDA/, pickle: /binary/ },
  },
  networkx: {
    weighted:
      'edgelist comma-edgelist weighted-edgelist multiline-adjlist pajek gml graphml gexf node_link_data adjacency_data cytoscape_data to_dict_of_dicts'.split(
        ' ',
      ),
    unweighted: ['bare-edgelist', 'adjlist', 'to_dict_of_lists'],
    refused: { graph6: /graph6/, sparse6: /sparse6/ },
  },
};

for (const [peer, { weighted, unweighted, refused }] of Object.entries(PEERS)) {
  const python = pythonWith(peer);
  describe.skipIf(!python).each(Object.keys(NAMES))(`${peer}, with %s for names`, (kind) => {
    let folder;
    beforeAll(() => {
      folder = mkdtempSync(join(tmpdir(), 'mincut-'));
      // igraph's names must be text.
      const input = JSON.stringify(twoGroups(peer === 'igraph' ? NAMES[kind].map(String) : NAMES[kind]));
      execFileSync(python, ['-B', WRITER, peer, folder], { input, stdio: 'pipe' });
    });
    afterAll(() => rmSync(folder, { recursive: true }));

    test('every file is checked', () => {
      expect(readdirSync(folder).sort()).toEqual([...weighted, ...unweighted, ...Object.keys(refused)].sort());
    });

    test.each([...weighted, ...unweighted])('%s', async (name) => {
      const { network } = await readNetwork(join(folder, name), name === 'adjacency' ? { format: 'matrix' } : {});
      const [value, totalWeight] = weighted.includes(name) ? [0.5 + 2 ** -16, 52.5 + 2 ** -16] : [2, 14];
      expect(summarize(network)).toEqual({
        nodes: 8,
        edges: 14,
        components: 1,
        totalWeight: expect.closeTo(totalWeight, 9),
      });
      expect(minCut(network).value).toBeCloseTo(value, 9);
    });

    test.each(Object.entries(refused))('%s is refused', (name, cause) =>
      expectRefusal(readFileSync(join(folder, name)), cause),
    );
  });
}
