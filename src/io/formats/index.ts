/** The list of formats. A reader is imported only in `load`, so that a run loads no other. */
import type { FormatDescriptor } from './descriptor.js';
import * as rows from './recognise.js';

/** A feature, or a list of them, ahead of anything that other JSON lists a graph under. */
export const GEOJSON_SIGNATURE =
  /^[\p{Cc}[\s]*\{(?:(?:(?!"(?:nodes|edges|links|elements)"\s*:)[\s\S])*?"(?:type"\s*:\s*"Feature(?:Collection)?"|features"\s*:\s*\[\s*\{\s*"geometry")|\s*"(?:type"\s*:\s*"(?:GeometryCollection|(?:Multi)?LineString)"|geometries"\s*:\s*\[|coordinates"\s*:\s*\[\s*\[))/u;

/** Where two formats recognise a file in the same way, the earlier one has it. */
export const FORMATS: FormatDescriptor[] = [
  {
    name: 'sif',
    extensions: ['sif'],
    fits: rows.fitsSif,
    resembles: rows.resemblesSif,
    load: () => import('./sif.js'),
  },
  {
    name: 'mtx',
    banner: /^\s*%+\s*MatrixMarket/i,
    extensions: ['mtx'],
    fits: rows.fitsMatrixMarket,
    load: () => import('./mtx.js'),
  },
  {
    name: 'adjlist',
    extensions: ['adjlist', 'adj', 'lgl'],
    fits: rows.fitsAdjacencyList,
    resembles: rows.resemblesAdjacencyList,
    load: () => import('./adjlist.js'),
  },
  {
    name: 'metis',
    extensions: ['graph', 'mgraph', 'metis', 'chaco'],
    fits: rows.fitsMetis,
    load: () => import('./metis.js'),
  },
  { name: 'matrix', fits: rows.fitsMatrix, load: () => import('./matrix.js') },
  { name: 'edgelist', resembles: rows.resemblesEdgeList, hasColumns: true, load: () => import('./table.js') },
  { name: 'csv', resembles: () => true, hasColumns: true, load: () => import('./table.js') },
  { name: 'dimacs', signature: /^p[ \t]+[a-z][\w-]*[ \t]+\d+[ \t]+\d+/i, load: () => import('./dimacs.js') },
  {
    name: 'pajek',
    signature: /^\*(network|vertices|partition|vector|description)\b/i,
    load: () => import('./pajek.js'),
  },
  {
    name: 'gml',
    signature: /^(\w+\s+("[^"]*"|[\w.+-]+)\s+){0,20}graph\s*\[/i,
    extensions: ['gml'],
    load: () => import('./gml.js'),
  },
  {
    name: 'graphml',
    signature: /^<(!DOCTYPE\s+)?(\w+:)?graphml\b/i,
    prolog: /^\s*<(\?xml|!--)/,
    extensions: ['graphml'],
    load: () => import('./graphml.js'),
  },
  { name: 'gexf', signature: /^<(!DOCTYPE\s+)?(\w+:)?gexf\b/i, extensions: ['gexf'], load: () => import('./gexf.js') },
  {
    name: 'geojson',
    signature: GEOJSON_SIGNATURE,
    extensions: ['geojson', 'geojsonl', 'geojsons'],
    hasColumns: true,
    load: () => import('./geojson.js'),
  },
  {
    name: 'json',
    signature: /^(\{\s*("|\}\s*$|\/[/*]|$)|\[\s*([[{"]|\]\s*$|$))/,
    extensions: ['json'],
    hasColumns: true,
    load: () => import('./json.js'),
  },
  {
    name: 'dot',
    signature:
      /^(strict\s+)?(di)?graph(\s*"([^"\\]|\\.){0,1000}"|\s+[^\s{"]+)?\s*(\/\/.*\s*|\/\*.*\*\/\s*)?\{(?!['}].*\n.)/i,
    extensions: ['dot', 'gv'],
    load: () => import('./dot.js'),
  },
  {
    name: 'epanet',
    signature: /^(;.*\r?\n\s*)*\[(title|junctions?|reservoirs?|tanks?|pipes?|options?)\]/i,
    extensions: ['inp'],
    load: () => import('./epanet.js'),
  },
  {
    name: 'matpower',
    signature: /^(function\s+(mpc|\[\s*baseMVA\b.*\])|mpc\.\w+)\s*=/,
    extensions: ['m'],
    load: () => import('./matpower.js'),
  },
  {
    name: 'tntp',
    signature: /^(~.*\r?\n\s*)*<(NUMBER OF \w+|FIRST THRU NODE)>/i,
    extensions: ['tntp'],
    load: () => import('./tntp.js'),
  },
  { name: 'xlsx', magic: /^PK\cC\cD/, load: () => import('./xlsx.js') },
  { name: 'parquet', magic: /^PAR1[\0\cU]/, load: () => import('./parquet.js') },
];
