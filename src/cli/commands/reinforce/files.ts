import { withNewEdges } from '../../../core/graph/edges.js';
import type { Link, Reinforcement } from '../../../core/index.js';
import type { MarkedGraph } from '../../../io/write/graph.js';
import type { Table } from '../../../io/write/table.js';
import { END_LABELS, hasLabels } from '../../answers/parts.js';
import type { Answer, Question } from '../../types.js';
import type { ReinforceFlags } from './flags.js';

export interface NamedLink extends Link {
  /** That of the candidate. */
  id?: string;
}

export function planFiles(
  question: Question<ReinforceFlags>,
  plan: Reinforcement,
): Omit<Answer, 'summary' | 'picture'> {
  const { names, flags } = question;
  const { cost, lowerBound, before, after } = plan;
  const links: NamedLink[] = plan.links;
  const [hasIds, labelled, isRanked] = [links.some(({ id }) => id), hasLabels(question), flags.budget !== undefined];
  const table = (): Table => ({
    header: [
      'source',
      'target',
      'cost',
      ...(isRanked ? ['protects'] : []),
      ...(hasIds ? ['id'] : []),
      ...(labelled ? END_LABELS : []),
    ],
    rows: links.map(({ source, target, cost, protects = 0, id = '' }) => [
      names.get(source),
      names.get(target),
      cost,
      ...(isRanked ? [protects] : []),
      ...(hasIds ? [id] : []),
      ...(labelled ? [source, target].map((v) => names.label(v) ?? '') : []),
    ]),
  });
  return {
    json: () => ({
      links: links.map(({ source, target, cost, protects, id }) => ({
        source: names.get(source),
        target: names.get(target),
        cost,
        ...(protects !== undefined && { protects }),
        ...(id && { id }),
      })),
      cost,
      lowerBound,
      before: { ...before },
      after: { ...after },
    }),
    table,
    edges: table,
    graph: () => withLinks(question, links),
  };
}

/** The network as it would be. A new link weighs 1. */
function withLinks({ network }: Question, links: Link[]): MarkedGraph {
  const { size, edges } = network;
  return {
    edges: withNewEdges(edges, links, 1),
    extendsNetwork: true,
    nodeAttributes: [],
    edgeAttributes: [
      { name: 'new', type: 'boolean', get: (e) => e >= size },
      { name: 'cost', type: 'double', get: (e) => links[e - size]?.cost },
    ],
  };
}
