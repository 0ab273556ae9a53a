import Graph from 'graphology';
import { expect, test } from 'vitest';
import { narrow } from '../../src/graphology/index.js';

/** A triangle with one directed edge, a loop and a leaf; and apart from it, a ring of four. */
function example() {
  const graph = new Graph({ multi: true });
  graph.setAttribute('name', 'example');
  for (const pair of ['ab', 'bc', 'aa', 'cd', 'wx', 'xy', 'yz', 'zw']) graph.mergeUndirectedEdgeWithKey(pair, ...pair);
  graph.addDirectedEdgeWithKey('ca', 'c', 'a', { weight: 'unread' });
  return graph.setNodeAttribute('a', 'load', 7);
}

test('keeps the core with its keys, attributes and directions, in a copy', () => {
  const [graph, expected] = [example(), example()];
  expected.dropNode('d');
  const core = narrow(graph, { core: 2 });
  expect(core.export()).toEqual(expected.export());
  core.setNodeAttribute('a', 'load', 0).setEdgeAttribute('ca', 'weight', 0).setAttribute('name', 'core');
  expect(graph.export()).toEqual(example().export());
});

test('takes the largest component of the core', () => {
  expect(narrow(example(), { largestComponent: true }).nodes()).toEqual([...'abcd']);
  expect(narrow(example(), { core: 2, largestComponent: true }).nodes()).toEqual([...'wxyz']);
  expect(narrow(example(), { core: 3, largestComponent: true }).order).toBe(0);
  expect(narrow(new Graph(), { largestComponent: true }).order).toBe(0);
});

test('names bad input', () => {
  expect(() => narrow(example(), { core: 1.5 })).toThrow('core must be a whole number');
  expect(() => narrow([])).toThrow('narrow expects a graphology graph');
});
