// EPANET, MATPOWER and TNTP, as their manuals and their own programs read them.
import { describe, expect, test } from 'vitest';
import { parseNetwork } from '../../src/io/index.js';
import { expectRefusal, read } from './support.js';

const edgesOf = async (text, options) => (await read(text, { unweighted: !options?.weight, ...options })).edges;
const weighted = async (text, options) => (await read(text, options)).edges;
const amounts = async (text, nodeWeight) => [...(await parseNetwork(text, { nodeWeight })).nodeWeights];

describe('EPANET', () => {
  const model = (status, rest = '', id = '4') =>
    `[JUNCTIONS]\nA 1 5\nB 1 5\n[RESERVOIRS]\nR 9\n[PIPES]\n1 R A 1 1 1\n2 A B 1 1 1\n${id} B R 1 1 1 ${status}\n${rest}\n[END]`;
  const rule = (text) => `[RULES]\nRULE 1\n${text.replaceAll('/', '\n')}`;

  test.each([
    ['0 Closed', '', 2],
    ['CLOSED ;"old main', '', 2],
    ['0 Open', '[STATUS]\n4 Closed', 2],
    ['0 Closed', '[STATUS]\n4 Open', 3],
    ['', '[STATUS]\n3 10 Closed', 2],
    ['', '[STATUS]\n3 10 Closed\n4 Open', 3],
    ['0 Closed', '[CONTROLS]\nLINK 4 OPEN AT TIME 2', 3],
    ['0 Closed', '[CONTROLS]\nPipe 4 1.0 IF NODE A BELOW 2', 3],
    ['0 Closed', '[CONTROLS]\nLINK 4 CLOSED AT TIME 2\nLINK 2 OPEN AT TIME 2', 2],
    ['0 Closed', '[CONTROLS]\nLINK 4 OPEN AT TIME 2 DISABLED', 2],
    ['0 Closed', rule('IF SYSTEM TIME > 2/THEN PIPE 2 STATUS IS CLOSED/AND PIPE 4 STATUS IS OPEN'), 3],
    ['0 Closed', rule('IF SYSTEM TIME > 2/THEN PIPE 4 STATUS IS CLOSED/ELSE PIPE 4 STATUS = OPEN'), 3],
    ['0 Closed', rule('IF SYSTEM TIME > 2/AND PIPE 4 STATUS IS OPEN/THEN PIPE 2 STATUS IS CLOSED'), 2],
    ['0 Closed', rule('IF SYSTEM TIME > 2/THEN PIPE 4 STATUS IS OPEN/DISABLED'), 2],
    ['', '[PUMP]\nU A R POWER 5\n[VALVE]\nV A B 1 PRV 1\n[STATUS]\nU Closed\nV Closed', 5],
    ['', '[ZONES]\nA north', 3],
  ])('a pipe %j with %j leaves %i links', async (status, rest, size) => {
    expect((await parseNetwork(model(status, rest))).network.size).toBe(size);
  });

  test('a test of the status decides alone', async () => {
    const [{ values }] = (await parseNetwork(model('Closed'))).diagnostics;
    expect(await edgesOf(model('Closed'), { where: values })).toBe('R A 1, A B 1, B R 1');
    expect(await edgesOf(model('Closed'), { where: 'status=closed' })).toBe('B R 1');
    expect(await edgesOf(model('Closed'), { where: 'kind=pipe' })).toBe('R A 1, A B 1');
  });

  test('only a check valve has a direction', async () => {
    expect((await read(model('0 CV'), { directed: 'declared' })).twoWay).toEqual([true, true, false]);
    expect((await parseNetwork(model(''), { directed: 'declared' })).directed).toBe(false);
  });

  test('two pipes that are listed in opposite ways are two pipes', async () => {
    expect(await edgesOf('[PIPES]\n1 A B 1 1 1\n2 B A 1 1 1\n')).toBe('A B 1, B A 1');
  });

  test.each([
    ['[PATTERNS]\n1 1 2\n1 6', [15, 15, 0], [5, 5, 0]],
    ['[PATTERNS]\n1 9\nday 2\n[OPTIONS]\nPattern day\nDemand Multiplier 1.5\nDemand Model DDA', [15, 15, 0], [5, 5, 0]],
    ['[DEMANDS]\nA 1 day\nA 2\nR 7\n[PATTERNS]\nday 10 30', [22, 5, 0], [3, 5, 0]],
  ])('demands with %j', async (rest, demand, base) => {
    expect(await amounts(model('', rest), 'demand')).toEqual(demand);
    expect(await amounts(model('', rest), 'base_demand')).toEqual(base);
  });

  test('reservoirs and tanks are the supply of a demand', async () => {
    const text = model('', '[TANKS]\nT 1 1 1 1 1 1\n[PIPES]\n5 T B 1 1 1');
    const { supply, names } = await parseNetwork(text, { nodeWeight: 'demand', remove: 'A' });
    expect(Array.from(supply, (v) => names.get(v))).toEqual(['R', 'T']);
    expect((await parseNetwork(text, { nodeWeight: 'elevation' })).supply).toBeUndefined();
  });

  test.each([
    [model('0 Clo'), /line 9: .*status "Clo"/],
    [model('', '[PIEPS]\n5 A R 1 1 1'), /line 11: the section \[PIEPS\]/],
    [model('', '5 A Z 1 1 1'), /line 10: .*"Z", which is no junction/],
    [model('', '[DEMANDS]\nA 1 night'), /line 11: .*"night"/, { nodeWeight: 'demand' }],
    ['[PIPES]\n1 A B 1 1 1 0 Open\n2 B C 1 1 1 0', /line 3: .*ends within a link.*\[END\]/],
  ])('%j is refused', (text, cause, options) => expectRefusal(text, cause, options));

  test('zeros may follow [END], and nothing else', async () => {
    expect(await edgesOf(`${model('')}\r\n\0\0\0`)).toBe('R A 1, A B 1, B R 1');
    await expectRefusal(model('').replace('[END]', '\0\0\0'), /binary/);
  });

  test('a short last link is whole above [END]', async () => {
    expect(await edgesOf('[PIPES]\n1 A B 1 1 1 0 Open\n2 B C 1\n[END]')).toBe('A B 1, B C 1');
  });
});

describe('MATPOWER', () => {
  const branch = (ends, rating, status = 1, r = '0.1') => `${ends} ${r} 0.1 0 ${rating} 0 0 0 0 ${status} -360 360`;
  const BRANCHES = [branch('1 2', 50), branch('2 3', 40), branch('1 3', 30, 0)];
  const grid = (code = '', branches = BRANCHES, type = 1) =>
    `function mpc = grid\nmpc.bus = [1 3 10 0; 2 1 20 0; 3 ${type} 30 0];\nmpc.branch = [${branches.join('; ')}];\n${code}`;
  const AS_WRITTEN = '1 2 50, 2 3 40';

  test.each([
    'mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / Sbase);',
    'mpc.branch(:, 3:5) = 0; mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;',
    '[F_BUS, T_BUS, ...\n BR_R] = idx_brch;\nn = size(mpc.branch, 1); define_constants',
    'if fixed\n mpc.gen(k, PMAX) = mpc.gen(k, PG);\nend',
    "x = mpc.branch'; disp('mpc.branch = [];') % mpc.branch = [];",
    '%{\nmpc.branch = [];\n%}',
    'branch = [9 9]; bus = 2;',
    'return\nmpc.branch = [];',
  ])('%j is passed over', async (code) => {
    expect(await weighted(grid(code))).toBe(AS_WRITTEN);
  });

  test.each([
    ['mpc.branch(3, :) = [];'],
    ['mpc.branch(3, BR_STATUS) = 1;'],
    ['mpc.branch(:, [3 6]) *= 2;'],
    ['mpc.branch(:, column) = 2;'],
    ['mpc.branch(end+1, BR_R) = 2;'],
    ['mpc.bus(2, 2) = 4;'],
    ["x = y'; mpc.branch = flipud(mpc.branch);"],
    [`mpc.branch = [mpc.branch; ${branch('1 3', 9)}];`],
    [`if heavy, mpc.branch = [${branch('1 3', 9)}]; end`],
    [`mpc.branch = [${branch('1 3', 9)}] * 2;`],
    [`mpc.branch = [${branch('1 3', '9 * 2')}];`],
    [`mpc.branch = [${branch('1 3', 9)}; ${branch('1 2', 9, 1, '')}];`],
    ['mpc = scale_load(2, mpc);'],
    ['mpc.bus(:, PD) = mpc.bus(:, PD) / 1e3;', { nodeWeight: 'Pd' }],
    ['mpc.branch(:, BR_X) = 1;', { where: 'x<1' }],
    ['mpc.gen(1, PMAX) = 1;', { nodeWhere: 'Pmax>0' }],
  ])('%j is refused with its line', (code, options) => expectRefusal(grid(code), /line 4: .*savecase/, options));

  test('a column that code changes is not offered', async () => {
    const { edgeAttributes } = await parseNetwork(grid('mpc.branch(:, [RATE_A, 4]) = 1;'), { unweighted: true });
    expect(edgeAttributes.map(({ name }) => name)).toEqual(['r', 'b', 'rateB', 'rateC', 'kind', 'status']);
  });

  test.each(['1 / 100', '1 - 2', '1/ 100', '12/sqrt(3)', 'max(1, 2) * 3', '-1', '2 * -1'])(
    '%j is one element',
    async (r) => {
      expect(await weighted(grid('', [branch('1 2', 50, 1, r), branch('2 3', 40)]))).toBe(AS_WRITTEN);
    },
  );

  test('the last assignment counts, through a variable too', async () => {
    expect(await weighted(grid(`mpc.branch = [${branch('1 3', 9)}];`))).toBe('1 3 9');
    expect(await weighted(grid(`branch = [${branch('1 3', 9)}];\nmpc.branch = branch;`))).toBe('1 3 9');
    expect(await weighted(grid().replace('mpc =', '[baseMVA, bus, gen, branch] =').replaceAll('mpc.', ''))).toBe(
      AS_WRITTEN,
    );
    expect(await weighted(grid().replaceAll('mpc', 'net'), { fileName: 'grid.m' })).toBe(AS_WRITTEN);
  });

  test('what is out of service is left out, until a test asks for it', async () => {
    expect(await weighted(grid(), { where: 'status=0,1' })).toBe(`${AS_WRITTEN}, 1 3 30`);
    expect(await read(grid('', BRANCHES, 4))).toMatchObject({ nodes: ['1', '2'], edges: '1 2 50' });
    expect(await weighted(grid('', BRANCHES, 4), { nodeWhere: 'type=1,2,3,4' })).toBe(AS_WRITTEN);
  });

  test('DC lines and closed switches are edges that run both ways', async () => {
    const code = `mpc.dcline = [1 3 1 0 0 0 0 1 1 1 10; 1 3 0 0 0 0 0 1 1 1 11; 3 2 1 0 0 0 0 1 1 -12 0];
      mpc.switch = [1 3 0 0 1 13 1; 1 3 0 0 0 14 1; 1 3 0 0 1 15 0];`;
    const { network, edgeId, directed } = await parseNetwork(grid(code), { directed: 'declared' });
    expect(Array.from(network.weights, (weight, e) => `${edgeId(e)}:${weight}`).join()).toBe(
      '1:50,2:40,dc1:10,dc3:12,sw1:13',
    );
    expect(directed).toBe(false);
  });

  test('a rating of 0 is no limit, unless no branch in service has another', async () => {
    expect(await weighted(grid('', [branch('1 2', 0), branch('2 3', 40)]))).toBe('1 2 Infinity, 2 3 40');
    expect(await weighted(grid('', [branch('1 2', 0), branch('2 3', 0), branch('1 3', 9, 0)]))).toBe('1 2 1, 2 3 1');
  });

  test('Pmax sums the generators in service', async () => {
    const gen = (bus, status, most) => `${bus} 0 0 0 0 1 100 ${status} ${most} 0`;
    const code = `mpc.gen = [${[gen(1, 1, 0.1), gen(1, 1, 0.2), gen(1, 0, 9), gen(3, 1, 7)].join('\n')}];`;
    expect(await amounts(grid(code), 'Pmax')).toEqual([0.3, 0, 7]);
  });

  test('links that would be lost are refused', async () => {
    await expectRefusal(grid('', [branch('1 9', 5)]), /line 3: there is no bus 9/);
    await expectRefusal(grid('mpc.branchdc = [1 2 0];'), /line 4: .*DC grid/);
  });
});

describe('TNTP', () => {
  const ROADS = '<NUMBER OF LINKS> 4\n<FIRST THRU NODE> 3\n1 3 99 ;\n3 4 5 ;\n4 2 99 ;\n4 5 6 ;\n';

  test.each([
    [{}, '3 4 5, 4 5 6'],
    [{ keep: ['2', 'elsewhere'] }, '3 4 5, 4 2 99, 4 5 6'],
    [{ remove: '1' }, '3 4 5, 4 5 6'],
    [{ removeEdge: '1--3' }, '3 4 5, 4 5 6'],
    [{ nodeWhere: 'through=true,false' }, '1 3 99, 3 4 5, 4 2 99, 4 5 6'],
  ])('zones with %j', async (options, edges) => {
    expect(await weighted(ROADS, options)).toBe(edges);
  });

  test.each(['node\tx\ty\t\n', 'Node \tX \tY \t;\n', '~ node x y ;\n'])('a file of nodes under %j', async (header) => {
    const nodes = header + [1, 3, 4, 5].map((v) => `${v}   \t${v}.5 \t \t-${v}\t;\n`).join('');
    const { places } = await parseNetwork(ROADS, { nodes });
    expect([[...places.x], [...places.y]]).toEqual([
      [3.5, 4.5, 5.5],
      [-3, -4, -5],
    ]);
  });
});

test('the numbers of a shortest-path file are lengths, which are weights only when named', async () => {
  const text = 'p sp 3 2\na 1 2 700\na 2 3 40\n';
  expect(await read(text)).toMatchObject({ edges: '1 2 1, 2 3 1', notes: expect.stringMatching(/"length"/) });
  expect(await weighted(text, { weight: 'length' })).toBe('1 2 700, 2 3 40');
  expect(await weighted(text, { where: 'length<100' })).toBe('2 3 1');
});
