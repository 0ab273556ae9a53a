import { afterEach, expect, test, vi } from 'vitest';
import { maxFlow, minCut, minNodeCut, narrow, splitClusters } from '../../src/graphology/index.js';
import { TWO_GROUPS_CUT, twoGroups } from './support.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
const warnings = () => warn.mock.calls.flat();
afterEach(() => warn.mockClear());

test('an unknown option is ignored, with one warning that lists the known ones', () => {
  for (let i = 0; i < 3; i++) expect(minCut(twoGroups(), { weight: 'length' })).toEqual(TWO_GROUPS_CUT);
  narrow(twoGroups(), { kcore: 2 });
  expect(warnings()).toEqual([
    expect.stringMatching(/^graphology-mincut: minCut has no option "weight".* getEdgeWeight,/),
    expect.stringMatching(/narrow has no option "kcore".* core, largestComponent\.$/),
  ]);
});

test('known options, those of .assign and undefined ones get none', () => {
  const common = { direction: 'ignore', getEdgeWeight: null, onProgress() {}, unset: undefined };
  minCut(twoGroups(), { ...common, balanced: true, nodeSideAttribute: 'half' });
  maxFlow.assign(twoGroups(), 'a', 'z', { ...common, edgeFlowAttribute: 'load' });
  splitClusters(twoGroups(), { ...common, clusters: () => 0, minSize: 1 });
  expect(warnings()).toEqual([]);
});

test('a cost attribute that no node has gets one', () => {
  expect(minNodeCut(twoGroups(), { getNodeCost: 'gaurds' }).value).toBe(2);
  expect(warnings()).toEqual([expect.stringContaining('no node has the attribute "gaurds"')]);
});
