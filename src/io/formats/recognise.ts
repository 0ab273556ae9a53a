/** The `fits` and `resembles` of the formats that are just rows of cells: what their shape and the options add up to. */
import { phrase, setting } from '../../core/support/declarations.js';
import { notSplit } from '../support/diagnostics.js';
import { looksLikeMetis } from '../tables/metis-shape.js';
import { surePair } from '../tables/pairs.js';
import type { Sample, SampleRow } from '../tables/sample.js';
import {
  blockStyle,
  isAdjacencyList,
  isBareMatrix,
  isHalfNamedMatrix,
  isSif,
  listsNeighbours,
  matrixHeader,
} from '../tables/shape.js';
import { isDigits } from '../text/numbers.js';
import { BLANKS } from '../text/row.js';
import type { Evidence } from './descriptor.js';

const isSpaced = ({ sample }: Evidence): boolean => sample.separator === BLANKS || sample.separator === '\t';

/** A header or a choice of weight says that the rows are edges. */
const isTable = ({ heading, options }: Evidence): boolean =>
  heading.header !== undefined || options.weight !== undefined;

/** Some writers mix spaces and tabs. */
function atAllBlanks(sample: Sample): Sample {
  if (sample.separator !== '\t') return sample;
  const split = (row: SampleRow): SampleRow => ({
    ...row,
    cells: row.cells.flatMap((cell) => cell.match(/\S+/g) ?? []),
  });
  return { ...sample, lines: sample.lines.map(split), rows: sample.rows.map(split) };
}

/** Under a header, further columns are no neighbours. */
export function fitsSif({ hasExtension, heading }: Evidence): boolean {
  return hasExtension && !(heading.header && heading.header.cells.length > 3 && surePair(heading.header.cells));
}

/** Some collections leave the banner out. */
export function fitsMatrixMarket({ sample, hasExtension }: Evidence): boolean {
  return hasExtension && /^(\d+) \1 \d+$/.test(sample.rows[0]?.cells.join(' '));
}

/** `.adj` is also used for adjacency matrices. */
export function fitsAdjacencyList({ sample, extension, hasExtension }: Evidence): boolean {
  return extension === 'adjlist' || (hasExtension && !isBareMatrix(sample)) || blockStyle(sample) !== undefined;
}

export function fitsMetis(evidence: Evidence): boolean {
  const { hasExtension, options } = evidence;
  const sample = atAllBlanks(evidence.sample);
  if (hasExtension && sample.rows[0]?.cells.every(isDigits)) return true;
  return options.header === undefined && looksLikeMetis(sample);
}

export function fitsMatrix({ sample, heading, options, diagnostics }: Evidence): boolean {
  if (options.weight !== undefined) return false;
  if (options.header !== false && matrixHeader(sample) >= 0) return true;
  if (isHalfNamedMatrix(sample)) {
    diagnostics.note(
      'chosen',
      'The square of numbers was read as a matrix',
      phrase`${setting('format', 'csv')} reads each row as an edge`,
    );
    return true;
  }
  if (heading.header || !isBareMatrix(sample)) return false;
  const remedy = phrase`use ${setting('format', 'matrix')} if it is one, or ${setting('format', 'edgelist')} if each row is an edge`;
  throw diagnostics.error(
    'ambiguous',
    'this square of numbers may be a matrix without names',
    remedy,
    heading.body[0].line,
  );
}

export function resemblesSif(evidence: Evidence): boolean {
  const { heading, diagnostics } = evidence;
  if (isTable(evidence) || !isSpaced(evidence) || !isSif(heading.body)) return false;
  diagnostics.note(
    'chosen',
    'The second column was read as the kind of interaction (SIF)',
    phrase`${setting('format', 'edgelist')} reads it as a node`,
  );
  return true;
}

export function resemblesAdjacencyList(evidence: Evidence): boolean {
  const { sample, heading, diagnostics } = evidence;
  const { body } = heading;
  if (isTable(evidence) || !isAdjacencyList(sample.rows) || !isAdjacencyList(body)) return false;
  if (!listsNeighbours(body, sample.complete)) throw notSplit(diagnostics);
  diagnostics.note(
    'chosen',
    'Each row was read as a node and its neighbours, an adjacency list',
    phrase`${setting('format', 'edgelist')} reads edges`,
  );
  return true;
}

export function resemblesEdgeList(evidence: Evidence): boolean {
  const { header } = evidence.heading;
  return isSpaced(evidence) && (!header || header.marked);
}
