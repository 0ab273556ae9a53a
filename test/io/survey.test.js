import { describe, expect, test } from 'vitest';
import { readFiles } from '../../src/io/read.js';
import { surveyFile } from '../../src/io/survey.js';
import { randomFile, WRITTEN, workbookOf } from './writers.js';

const fileOf = (content, name = 'input') => ({ name, input: new Blob([content]) });
const verdicts = async (content, options = {}) =>
  (await surveyFile(fileOf(content), options)).map(({ lists, holds }) => `${lists} ${holds}`);
const records = (count, record) => Array.from({ length: count }, (_, i) => record(i));
const point = (id) => ({ type: 'Feature', properties: { id }, geometry: { type: 'Point', coordinates: [1, 2] } });

describe('what a table is taken for', () => {
  test.each([
    ['edges surely', 'from,to\na,b\nb,c'],
    ['edges surely', 'name,bus0,bus1\nt1,2,2_220\nt2,5,5_220\nt3,6,6_220'],
    ['edges surely', 'id,geometry\n1,"LINESTRING (0 0, 1 1)"\n2,"LINESTRING (1 1, 2 0)"'],
    ['edges surely', '[{"source":"a","target":"b"},{"source":"b","target":"c"}]'],
    ['edges alone', '1 2\n2 3\n3 1'],
    ['edges alone', 'person,club\nAl,chess\nAl,judo\nBo,chess'],
    ['edges alone', 'employee,manager\nAl,Bo\nBo,Cy\nDi,Bo'],
    ['edges alone', ',a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0'],
    ['edges perhaps', 'name,hv_bus,lv_bus,mva\nt1,a,b,5\nt2,c,d,5\nt3,e,f,9'],
    ['edges perhaps', 'station,jan,feb,mar,apr,may\nNF,1,2,3,4,5\nAS,1,2,3,4,5\nCA,1,2,3,4,5'],
    ['edges perhaps', JSON.stringify(records(3, (i) => ({ id: i, phone1: `a${i}`, phone2: `b${i}` })))],
    ['nodes perhaps', 'node_id,x_coord,y_coord,zone_id\n1,5,6,1\n2,7,8,1\n3,9,9,2'],
    ['nodes perhaps', 'node_id,zone_id\n1,1\n2,1\n3,2'],
    ['nodes perhaps', 'code,load_mw\na,1\nb,2\nc,4'],
    ['nodes perhaps', 'bus,customers\n1,3\n2,1\n3,2\n4,2'],
    ['nodes perhaps', 'site,town\nNF,Ax\nAS,Ax\nCA,By'],
    ['nodes perhaps', 'id,name,address1,address2\n1,a,x,y\n2,b,z,w\n3,c,q,r'],
    ['nodes perhaps', 'id,WKT\na,POINT (10 50)\nb,POINT (11 50)'],
    ['nodes perhaps', '[{"code":"a","load_mw":3},{"code":"b","load_mw":4}]'],
    ['nodes surely', 'id,name,lon,lat\na,Ash,1.5,2.5\nb,Box,2.5,3.5'],
    ['nodes surely', '{"nodes":[{"id":"a","name":"Ash"},{"id":"b","name":"Box"}]}'],
    ['nodes surely', JSON.stringify({ type: 'FeatureCollection', features: ['a', 'b'].map(point) })],
    ['nothing surely', ''],
  ])('%s: %j', async (verdict, content) => {
    expect(await verdicts(content)).toEqual([verdict]);
  });

  test('naming both ends makes edges of a table that has both', async () => {
    const options = { source: ['id'], target: ['parent'] };
    expect(await verdicts('id,name,parent\nb,Box,a\nc,Cob,x', options)).toEqual(['edges surely']);
    expect(await verdicts('id,name\nb,Box\nc,Cob', options)).toEqual(['nodes surely']);
  });

  test('a graph whose edges come after megabytes of nodes lists edges, and is read no further than needed', async () => {
    const nodes = records(40_000, (v) => ({ id: v, name: `The node with the number ${v}` }));
    const text = JSON.stringify({ nodes, links: records(200_000, (e) => ({ source: e % 39_999, target: 39_999 })) });
    let done = 0;
    expect(await verdicts(text, { onProgress: (progress) => ({ done } = progress) })).toEqual(['edges surely']);
    expect(done).toBeLessThan(text.length / 2);
  });

  test.each(WRITTEN)('a network in the format %s needs no question by itself, and shows rows', async (format) => {
    const [table] = await surveyFile(fileOf(randomFile(format, 3).text, `net.${format}`), {});
    expect(table).toMatchObject({ lists: 'edges', holds: expect.not.stringMatching('perhaps') });
    expect(table.rows.length).toBeGreaterThan(0);
  });
});

describe('the sheets of a workbook', () => {
  const sheets = {
    About: 'Our grid',
    Lines: 'from,to\na,b\nb,c',
    Old: 'id,name\na,Ax\nb,By\nc,Cz',
    New: 'id,name\na,Ash\nb,Box',
  };

  test('are judged one by one, and of several with edges none is sure', async () => {
    expect(await verdicts(workbookOf(sheets))).toEqual([
      'nothing surely',
      'edges surely',
      'nodes surely',
      'nodes surely',
    ]);
    expect(await verdicts(workbookOf({ A: sheets.Lines, B: sheets.Lines }))).toEqual([
      'edges perhaps',
      'edges perhaps',
    ]);
  });

  test('play no part unless they are meant', async () => {
    const only = (sheet) => ({ ...fileOf(workbookOf(sheets)), sheets: [sheet] });
    const labelWith = async (nodes) => (await readFiles([only('Lines')], nodes, {})).names.label(0);
    expect([await labelWith([]), await labelWith([only('New')])]).toEqual([undefined, 'Ash']);
  });
});
