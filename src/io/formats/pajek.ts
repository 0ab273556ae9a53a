/** Pajek networks and projects: `*Vertices`, then any number of sections of edges, arcs, lists and matrices. */

import { phrase, setting } from '../../core/support/declarations.js';
import type { Source } from '../bytes/source.js';
import { DIRECTED, type Listing, type Stated, UNDIRECTED } from '../listing/listing.js';
import { testsColumn } from '../listing/tests.js';
import { ALL_TIMES_NOTE, quote } from '../support/diagnostics.js';
import { eachRow } from '../text/lines.js';
import { isNumeric } from '../text/numbers.js';
import { BLANKS, type Row } from '../text/row.js';
import { addEntry } from './matrix-entry.js';
import { checkFound, countAt, declareCounts, nodeAt } from './numbered.js';

const FORM = '*Vertices NODES';

/** What may stand in place of a weight: a drawing parameter or a span of time. */
const PARAMETER = /^([wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12]|\[.*)$/i;
/** The other objects of a project, each with a `*Vertices` of its own. */
const OTHER_OBJECT = /^\*(partition|vector|permutation|cluster|hierarchy)$/;

export async function read(source: Source, listing: Listing): Promise<void> {
  const reader = new PajekReader(listing);
  await eachRow(source, BLANKS, listing.diagnostics, (row) => reader.read(row));
  reader.endSection();
}

class PajekReader {
  private readonly listing: Listing;
  private readLine = (row: Row): void => this.startVertices(row);
  private skipping = false;
  /** Whether the section before was the heading of an object. */
  private isHeaded = false;
  /** In a two-mode network, the number of nodes of the first mode. */
  private firstMode = 0;
  /** That of the section, and the first of the network, which is emptied once another has been met. */
  private relation: string | undefined;
  private firstRelation: string | undefined;
  private checkSection: (() => void) | undefined;

  constructor(listing: Listing) {
    this.listing = listing;
  }

  read(row: Row): void {
    if (row.count === 0 || row.marked) return;
    if (row.bytes[row.starts[0]] === 42) this.startSection(row);
    else if (!this.skipping) this.readLine(row);
  }

  endSection(): void {
    this.checkSection?.();
    this.checkSection = undefined;
  }

  private startSection(row: Row): void {
    this.endSection();
    const { nodes, graphs } = this.listing;
    const keyword = row.text(0).toLowerCase().replace(/:.*/, '');

    if (keyword === '*description' || keyword === '*/') {
      this.readLine = () => {};
      return;
    }
    // A *Vertices that follows no heading starts a network without a name.
    if (keyword === '*network') this.skipping = !graphs.enter(row.texts().slice(1).join(' '));
    else if (keyword === '*vertices' && !this.isHeaded) this.skipping = !graphs.enter();
    else if (OTHER_OBJECT.test(keyword)) this.skipping = true;
    this.isHeaded = keyword === '*network' || OTHER_OBJECT.test(keyword);
    if (this.skipping || this.isHeaded) return;
    if (nodes.numbered >= 0) this.startEdges(keyword, row);
    else this.startVertices(row);
  }

  private startVertices(row: Row): void {
    const { listing } = this;
    declareCounts(listing, countAt(row, /^\*vertices$/i.test(row.text(0)) ? 1 : row.count, FORM, listing));
    this.firstMode = Math.max(0, row.whole(2));
    let found = 0;
    this.readLine = (vertex) => {
      if (++found > listing.nodes.numbered) {
        const cause = `there are more rows than the ${listing.nodes.numbered} nodes of the header`;
        throw listing.diagnostics.error('malformed', cause, 'correct the header, or put *Edges above the edges');
      }
      const node = nodeAt(vertex, 0, listing);
      const { data } = listing.nodes;
      if (vertex.whole(1) !== node + 1) data.set(node, 'label', vertex.text(1));
      for (let i = 0; i < 3 && isNumeric(vertex.text(2 + i)); i++) data.set(node, 'xyz'[i], vertex.text(2 + i));
    };
  }

  private startEdges(keyword: string, row: Row): void {
    this.relation = /:\s*(\d+)/.exec(row.texts().join(' '))?.[1];
    const direction = keyword.startsWith('*arcs') ? DIRECTED : UNDIRECTED;
    if (keyword === '*arcs' || keyword === '*edges') this.readLine = (line) => this.readEdge(line, direction);
    else if (/^\*(arcs|edges)list$/.test(keyword)) this.readLine = (line) => this.readList(line, direction);
    else if (keyword === '*matrix') this.startMatrix();
    else {
      const remedy = 'use *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix';
      throw this.listing.diagnostics.error('malformed', `the section ${quote(row.text(0))} is not known`, remedy);
    }
  }

  /** Gives the next edge the number of its relation. */
  private relate(relation = this.relation): void {
    if (relation === undefined) return;
    const { edgeData, size, diagnostics } = this.listing;
    edgeData.set(size, 'relation', relation);
    if (relation === (this.firstRelation ?? relation)) this.firstRelation = relation;
    else if (this.firstRelation !== '') {
      const advice = phrase`${setting('where', `relation=${this.firstRelation}`)} reads only the first`;
      if (!testsColumn(this.listing.tests, 'relation'))
        diagnostics.note('merged', 'All relations of the network were read together', advice);
      this.firstRelation = '';
    }
  }

  private readEdge(row: Row, direction: Stated): void {
    const { listing } = this;
    const first = row.whole(0) < 0 && /^\d+:$/.test(row.text(0)) ? 1 : 0;
    this.relate(first > 0 ? row.text(0).slice(0, -1) : undefined);
    if (row.whole(first + 2) >= 0 || !PARAMETER.test(row.text(first + 2))) listing.weights.offerCell(row, first + 2);
    if (row.bytes[row.starts[row.count - 1]] === 91) listing.diagnostics.note('merged', ALL_TIMES_NOTE);
    listing.edge(nodeAt(row, first, listing), nodeAt(row, first + 1, listing), direction);
  }

  private readList(row: Row, direction: Stated): void {
    const { listing } = this;
    const node = nodeAt(row, 0, listing);
    for (let cell = 1; cell < row.count; cell++) {
      this.relate();
      listing.edge(node, nodeAt(row, cell, listing), direction);
    }
  }

  /** Rows may be wrapped, so entries are counted. A two-mode matrix has the first mode down and the second across. */
  private startMatrix(): void {
    const { listing, firstMode } = this;
    const { line } = listing.diagnostics;
    const width = listing.nodes.numbered - firstMode;
    const size = (firstMode || width) * Math.max(0, width);
    if (firstMode > 0) listing.direction = UNDIRECTED;
    let found = 0;
    this.readLine = (row) => {
      for (let cell = 0; cell < row.count; cell++, found++) {
        this.relate();
        if (found < size) addEntry(row, cell, Math.floor(found / width), firstMode + (found % width), listing);
      }
    };
    this.checkSection = () => {
      // The last entry may have been no edge.
      listing.edgeData.clear(listing.size);
      checkFound('matrix entries', size, found, line, listing);
    };
  }
}
