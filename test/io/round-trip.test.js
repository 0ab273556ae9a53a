import { expect, test } from 'vitest';
import { pairsOf, read } from './support.js';
import { randomFile, WRITTEN } from './writers.js';

test.each(WRITTEN)('random networks with awkward names are read back from %s', async (format) => {
  for (let seed = 1; seed <= 50; seed++) {
    const { text, triples, labels } = randomFile(format, seed);
    // Only its extension tells an adjacency list whose rows happen to look like edges.
    const found = await read(text, { fileName: format === 'adjlist' ? 'net.adjlist' : 'net' });
    expect({ ...found, pairs: pairsOf(found.triples) }, text).toMatchObject({
      format,
      labels,
      pairs: pairsOf(triples),
    });
  }
});
