// Sentences and lists that would mislead if they were only nearly right.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { dotsAt } from '../../src/output/picture/scene.js';
import { headingOf, roughlyBelow, shareOf, stakeInWords } from '../../src/questions/support/words.js';
import { ISLANDS, json, lines, linked, mincut, ring, said, scratch } from '../cli/command.js';
import { hasShared, sharedPath } from '../support/shared.js';

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const fault = (name) => path(`faults/${name}.csv`);
const example = (name) => path(`../../examples/${name}.csv`);
const fileWith = (content, name = 'net.txt') => scratch()(name, content);
const VALLEY = [example('valley/lines'), '--nodes', example('valley/sites')];

async function written(flag, name, ...args) {
  const file = scratch()(name);
  await said(...args, flag, file);
  return readFileSync(file, 'utf8');
}

const rowsOf = async (flag, ...args) =>
  Papa.parse(await written(flag, 'out.csv', ...args), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
const sceneOf = async (...args) =>
  JSON.parse(/id="scene"[^>]*>(.*?)<\/script/.exec(await written('-o', 'out.html', ...args))[1]);

/** By the name of each mark of the first view: its nodes or links. */
async function marksOf(...args) {
  const { drawing, sections } = await sceneOf(...args);
  const itemsOf = (mark) =>
    mark.items.map((_, i) =>
      dotsAt(drawing, mark, i)
        .map((dot) => drawing.names[dot])
        .join(' '),
    );
  return Object.fromEntries(sections[0].views[0].marks.map((mark) => [mark.name, itemsOf(mark)]));
}

describe('only what is proved is called the least, the worst or none', () => {
  test('a plan is the shortest only where no plan is shorter, and its bound is rounded down', async () => {
    const remote = [
      'reinforce',
      fault('remote-edges'),
      '--nodes',
      fault('remote-nodes'),
      '-k',
      3,
      '--cost',
      'distance',
    ];
    const best = Math.min(
      ...(await Promise.all(['n0', 'n1'].map(async (from) => (await json(...remote, '--from', from)).cost))),
    );
    const [{ cost, lowerBound }, text] = [await json(...remote, '--from', 'n0'), await said(...remote, '--from', 'n0')];
    expect(lowerBound).toBeLessThanOrEqual(best);
    if (cost > best * (1 + 1e-9)) expect(text).not.toContain('No shorter plan');
    expect([11_299.9, 0.12399, 7].map(roughlyBelow)).toEqual(['11,200', '0.123', '7']);
  });

  test('an ample budget protects everything, and a small one says that it found nothing', async () => {
    const spokes = ['reinforce', fault('spokes'), '--nodes', fault('spokes-places'), '--cost', 'distance', '-k', 4];
    expect(await said(...spokes, '--budget', 1000)).toContain('would leave nothing that 3 failed links can cut off');
    expect(await said(...spokes, '--budget', 0.001)).toContain('No link was found within the budget');
  });

  test('a search says that it is one', async () => {
    expect(await said('weak', ISLANDS)).toMatch(/a worse one may exist.* cuts found/);
    expect(await said('report', fileWith('a b\na c\na d\nb c\nb d\nc d\n'))).toMatch(
      /The weakest set of links that was found/,
    );
    expect(await said('weak', fault('thirty-leaves'), '--limit', 1)).toContain('No cut ranks above the first');
  });

  test('two hubs that strand enough are found', async () => {
    const { cuts } = await json('weak', fault('two-hubs'), '--cut', 'nodes', '--min-share', 0.4);
    expect([cuts[0].nodes.toSorted(), cuts[0].cutOff]).toEqual([['A', 'B'], 2]);
  });
});

describe('what cannot fail never fails', () => {
  const firm = [fault('cannot-fail'), '--nodes', fault('cannot-fail-nodes'), '--node-cost', 'cost'];

  test('in a report, or among the bridges', async () => {
    const { findings, bridges, articulationPoints } = await json('report', ...firm);
    expect([bridges, articulationPoints]).toEqual([[], []]);
    expect(findings.join(' ')).not.toMatch(/from c to d|if [cd] /);
    expect(await json('bridges', ...firm)).toMatchObject({ bridges: [], articulationPoints: [] });
  });

  test.each([[[]], [['all']], [['between', '--from', 'a', '--to', 'b']]])('in %j', async (args) => {
    expect(await said(...args, fileWith('a b Infinity\n'))).toMatch(/^(?!.*If ).*cannot fail/);
  });
});

describe('exposure is what single failures cut off', () => {
  test('leaf by leaf', async () => {
    const { findings } = await json('report', fault('star'), '--nodes', fault('star-people'), '--node-weight', 'p');
    expect(findings).toContainEqual(
      expect.stringMatching(/^Today, 3 nodes with over 99% of the total p \(270 of 271\)/),
    );
  });

  test('the only supply may fail', async () => {
    const { findings } = await json('report', fault('star'), '--from', 'hub');
    expect(findings).toContain('The worst single site: if hub fails, 4 of 4 nodes (100%) are lost, counting itself.');
  });

  test('an island has no supply, and links can give it one', async () => {
    expect(await said('reinforce', fault('island'), '--from', 's', '--budget', 5)).toMatch(
      /2 new links would .* 3 of 6 nodes \(50%\) are without any route to the supply/,
    );
  });
});

describe('a list knows its total', () => {
  test('the report has every bridge, and its page says how many', async () => {
    const { bridges, counts } = await json('report', fault('thirty-leaves'));
    expect([bridges.length, counts.bridges]).toEqual([30, 30]);
    const { caption, views } = (await sceneOf('report', fault('thirty-leaves'))).sections.find(
      ({ name }) => name === 'Single links',
    );
    expect([caption, views.length]).toEqual([expect.stringMatching(/^30 outages/), 1 + 30]);
  });

  test('the terminal shows the first weak points that can be counted, and a file has all', async () => {
    const feeder = ['weak', fault('ring-and-feeder'), '--from', 'r5', '--limit', 1];
    expect(await said(...feeder)).toContain('These are 10 of 12 cuts');
    for (const flags of [[], ['--top', 'all']]) expect((await json(...feeder, ...flags)).cuts).toHaveLength(12);
    expect(await json(...feeder, '--top', 2)).toMatchObject({ count: 12, cuts: { length: 2 } });
  });

  test.each([
    [12, [], 66],
    [50, ['--limit', 2], 1225],
    [12, ['--cut', 'nodes'], 54],
    [12, ['--top', 7], 7],
  ])('a table of the cuts of a ring of %i with %j has %i', async (order, flags, count) => {
    expect((await rowsOf('-o', 'all', fileWith(ring(order)), ...flags)).at(-1).rank).toBe(count);
  });

  test('a list that is too long to write unasked says so', async () => {
    const { count, cuts, notes } = await json('all', fileWith(ring(2000)));
    expect([count, cuts.length, notes]).toEqual([1_999_000, 10, [expect.stringMatching(/first 10 .*--top all/)]]);
  });

  test('a search that stops early has at least the minimum cuts', async () => {
    expect(await said('all', fileWith(ring(100)), '--limit', 2)).toContain('10 of at least 4,950 cuts');
  });
});

describe('a node or a link is written in one way, which is taken back', () => {
  const numbered = () =>
    fileWith('*Vertices 4\n1 "2"\n2 "Bo (b)"\n3 "Cy, to Di"\n4 "1"\n*Edges\n1 2 1\n2 3 2\n3 4 1\n');

  test('by every question', async () => {
    const file = numbered();
    for (const form of ['report', 'weak', 'bridges', 'tree']) expect(await said(form, file)).toContain('Bo (b) (2)');
    for (const [name, id] of [
      ['2 (1)', '1'],
      ['Bo (b) (2)', '2'],
      ['Cy, to Di (3)', '3'],
    ]) {
      expect(await json('fail', file, '--remove', name)).toMatchObject({ nodes: [id], notes: [] });
    }
  });

  test.each([['fail'], ['tree']])('%s says where an id is another node’s label', async (form) => {
    expect((await json(form, numbered(), '--remove', 2)).notes).toContainEqual(
      expect.stringContaining("--remove '2 (1)'"),
    );
  });

  test.each([
    'Bo (b) (2) -- Cy, to Di (3)',
    'Cy, to Di (3) -> Bo (b) (2)  flow 1  weight 2',
    'the link from Bo (b) (2) to Cy, to Di (3)',
  ])('%s', async (text) => {
    expect((await json('fail', numbered(), '--remove-edge', text)).edges).toMatchObject([{ source: '2', target: '3' }]);
  });

  test.each([
    'link L02 from Northfield Plant (NF) to Ashby (AS)',
    'Northfield Plant (NF) -- Ashby (AS)  rating 400 MW  id L02',
  ])('%s is one of two parallel links', async (text) =>
    expect((await json('fail', ...VALLEY, '--remove-edge', text)).edges).toMatchObject([{ id: 'L02' }]),
  );

  test('also where it is long or padded', async () => {
    const nodes = [{ id: 'a', label: 'x'.repeat(99) }, { id: ' b' }, { id: 'c' }];
    const file = fileWith(
      JSON.stringify({
        nodes,
        links: [
          { source: 'a', target: 'c' },
          { source: ' b', target: 'c' },
        ],
      }),
    );
    const names = [`${'x'.repeat(59)}… (a)`, '" b"'];
    for (const name of names) expect(await said('bridges', file)).toContain(name);
    expect((await json('fail', file, '--remove', names[0], '--remove', names[1])).nodes).toEqual(['a', ' b']);
  });
});

describe('a page says what the data says', () => {
  test.each(['flow', 'routes'])('%s runs the way of the JSON', async (form) => {
    const args = [form, example('water'), '--from', 'Lighthouse', '--to', 'Reservoir'];
    const [{ flows, routes }, { Flows, Routes }] = [await json(...args), await marksOf(...args)];
    const ways = (flows ?? routes.flatMap(({ edges }) => edges)).map(({ source, target }) => `${source} ${target}`);
    expect((Flows ?? Routes).sort()).toEqual(ways.sort());
  });

  test('several ends are named', async () => {
    const ends = ['Alder', 'Birch', 'Cedar'].flatMap((from, i) => [
      '--from',
      from,
      '--to',
      ['Jasper', 'Onyx', 'Quartz'][i],
    ]);
    const [{ views }] = (await sceneOf('between', ISLANDS, ...ends)).sections;
    expect(views[0].headline).toContain('from Alder, Birch or Cedar to Jasper, Onyx or Quartz');
  });

  test('what a cut leaves with neither end is not with one', async () => {
    const network = fileWith(`${ring(3)}0 a\n1 a\n2 a\na hub\nhub b\nhub leaf\n`);
    expect(await marksOf('between', network, '--from', 'b', '--to', 0, '--cut', 'nodes')).toMatchObject({
      'With b': ['b'],
      'With neither': ['leaf'],
    });
  });

  test('the links between groups join two groups', async () => {
    const network = fileWith('a b\nb c\nc a\nc d\nd e\ne f\nf d\nf leaf\n');
    const clusters = fileWith('a\t1\nb\t1\nc\t1\nd\t2\ne\t2\nf\t2\nleaf\t2\n', 'clusters.tsv');
    for (const args of [
      ['components', '-k', 2],
      ['split', '--clusters', clusters, '--criterion', 1],
    ]) {
      expect((await marksOf(...args, network))['Between them']).toEqual(['c d']);
    }
  });
});

describe('one table for a colleague', () => {
  const grid = [...VALLEY, '--node-weight', 'load_mw'];

  test('a weak link has what its cut takes off, and its own columns', async () => {
    const rows = await rowsOf('--edges', 'weak', ...grid, '--limit', 1);
    expect(rows[0]).toMatchObject({ id: 'L25', rank: 1, nodes_cut_off: 3, cut_off: 97, rating_mw: 150 });
  });

  test('the report has every node and every link', async () => {
    const [nodes, edges] = [await rowsOf('-o', 'report', ...grid), await rowsOf('--edges', 'report', ...grid)];
    const [carden, oakhanger] = ['CA', 'OA'].map((id) => nodes.find(({ node }) => node === id));
    expect([nodes.length, edges.length, carden.group === oakhanger.group]).toEqual([21, 30, false]);
    expect(carden).toMatchObject({ label: 'Carden', cut_off: 97, load_mw: 28 });
    const { weakPoints } = await json('report', ...grid);
    const ranks = weakPoints.flatMap((cut, i) => (cut.edges.some(({ id }) => id === 'L25') ? [i + 1] : []));
    const { weak_points, ...line } = edges.find(({ id }) => id === 'L25');
    expect([line, String(weak_points)]).toMatchObject([{ cut_off: 97, group: null, rank: ranks[0] }, ranks.join(' ')]);
  });

  test('a column of the input that has the name of a figure is kept', async () => {
    const [row] = await rowsOf('--edges', 'weak', fileWith('from,to,rank\na,b,=high\n', 'net.csv'));
    expect(row).toMatchObject({ rank: 1, input_rank: "'=high" });
  });
});

describe('amounts', () => {
  test('a column that is given by its number is called by its name', async () => {
    expect(await said('weak', example('valley/lines'), '--weight', 4)).toContain('The rating of those links is 210 MW');
  });

  test.each([
    ['mean_load_mw', '46% of the mean load (23,000 MW)', 'Mean load (MW)'],
    ['Demand (L/s)', '46% of the demand (23,000 L/s)', 'Demand (L/s)'],
    ['people', '46% of the people (23,000 of 50,000)', 'People'],
    ['Pd', '46% of the total Pd (23,000 of 50,000)', 'Pd'],
  ])('%s', (node, words, heading) => {
    const stake = stakeInWords({ totalWeight: 50_000, units: { node } }, 237, 22_986.52);
    expect([stake, headingOf(node)]).toEqual([`237 nodes with ${words}`, heading]);
  });

  test('only nothing is 0%, and only all is 100%', () => {
    expect([0, 1, 9999, 10_000].map((part) => shareOf(part, 10_000))).toEqual(['0%', 'under 0.1%', 'over 99%', '100%']);
  });
});

describe('candidates have costs', () => {
  const plan = (name, ...flags) =>
    json('reinforce', fault('star'), '--candidates', fault(`candidates-${name}`), ...flags);

  test('which may be lengths', async () => {
    expect(await plan('length', '--cost', 'length_km')).toMatchObject({ cost: 8, notes: [] });
  });

  test('which are no capacities', async () => {
    expect(await plan('capacity')).toMatchObject({
      cost: 2,
      notes: [expect.stringMatching(/costs 1.*"capacity".*--cost/)],
    });
  });
});

describe('choosing nodes and direction', () => {
  test('a test chooses nodes as their names do', async () => {
    const fields = async (...args) => ({ ...(await json(...args, ...VALLEY)), notes: [] });
    const plants = ['--from', 'NF', '--from', 'HD'];
    expect(await fields('between', '--from-where', 'id=NF,HD', '--to-where', 'load_mw>70')).toEqual(
      await fields('between', ...plants, '--to', 'PE'),
    );
    expect(await fields('fail', '--from-where', 'id=NF,HD', '--remove-where', 'name=carden')).toEqual(
      await fields('fail', ...plants, '--remove', 'CA'),
    );
  });

  test.each(['between', 'flow', 'routes'])('%s follows the direction that a file declares', async (form) => {
    const args = [form, fileWith('digraph { b -> a }'), '--from', 'a', '--to', 'b'];
    expect(await json(...args)).toMatchObject({ value: 0, direction: 'respect' });
    expect(await json(...args, '--undirected')).toMatchObject({ value: 1, direction: 'ignore' });
  });

  test('another question says that it ignores it', async () => {
    expect(await said('bridges', fileWith('digraph { b -> a }'))).toContain('direction ignored');
    expect(await said('bridges', fileWith('graph { b -- a }'))).not.toContain('direction');
  });

  test("a model's own supply holds unless another is named", async () => {
    const model =
      '[JUNCTIONS]\nJ1 0 5\nJ2 0 15\n[RESERVOIRS]\nR 50\n[PIPES]\nP1 R J1 9 300 100\nP2 J1 J2 9 300 100\n[END]\n';
    const args = ['fail', fileWith(model, 'net.inp'), '--remove-edge', 'P1', '--node-weight', 'demand'];
    expect(await json(...args)).toMatchObject({ stranded: [['J1', 'J2']], cutOff: 20 });
    expect(await json(...args, '--from', 'J2')).toMatchObject({ stranded: [['R']], cutOff: 0 });
  });

  test('a zone that a flag names is kept', async () => {
    const head =
      '<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 4\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n';
    const links = lines(3, (i) => `\t${[1, 3, 4][i]}\t${[3, 4, 2][i]}\t${10 + i}\t1\t1\t0.15\t4\t0\t0\t1\t;`);
    const file = fileWith(
      `${head}~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\tpower\tspeed\ttoll\tlink_type\t;\n${links}`,
      'net.tntp',
    );
    expect((await json('flow', file, '--from', 1, '--to', 2)).value).toBe(10);
  });
});

describe('a PNG', () => {
  const drawn = async (...args) => {
    const file = scratch()('out.png');
    const { status, stderr } = await mincut(...args, '-o', file);
    return status === 0 ? readFileSync(file, 'latin1').slice(1, 4) : stderr;
  };

  test('is drawn, with no layer on which the renderer could abort', async () => {
    const places = fileWith('id,x,y\na,0,0\nb,1,0\nc,900,900\n', 'places.csv');
    const args = ['fail', fileWith('a b\nb c\n'), '--nodes', places, '--remove-edge', 'a--b'];
    expect(await drawn(...args)).toBe('PNG');
    expect(await written('-o', 'out.svg', ...args)).toMatch(/^(?!.* opacity=).*stroke-opacity=/s);
  });

  test.skipIf(!hasShared('infrastructure'))('is drawn of a short link on a large map', async () => {
    const [links, more, sites] = ['lines', 'transformers', 'sites'].map((name) =>
      sharedPath('infrastructure', 'scigrid-de', `${name}.csv`),
    );
    expect(await drawn('fail', links, more, '--nodes', sites, '--weight', 's_nom', '--remove-edge', 514)).toBe('PNG');
  });

  test('is refused where no font has its text', async () => {
    expect(await drawn(fileWith(linked(['\u{10fffd}\u{e0fff}', 'b'])))).toMatch(/no font for some of its text/);
  });
});
