import { createRequire } from 'node:module';
import { test } from 'vitest';
import { core } from '../support/built.js';
import { sharedIndex, sharedPath } from '../support/shared.js';
import { assertNodeCut } from './brute-force.js';

const { readNetwork } = createRequire(import.meta.url)('../../dist/io.cjs');

const networks = sharedIndex('networks').filter(({ cores }) => cores?.some((entry) => 'nodeValue' in entry));

test.skipIf(networks.length === 0)('the real cores have their known node cuts', { timeout: 60_000 }, async () => {
  for (const { file, cores } of networks) {
    const whole = (await readNetwork(sharedPath('networks', file))).network;
    for (const { k, nodeValue } of cores.filter((entry) => 'nodeValue' in entry)) {
      const { network } = core.narrow(whole, { core: k, largestComponent: true });
      assertNodeCut(network, core.minNodeCut(network), nodeValue, { message: `${file}, ${k}-core` });
    }
  }
});
