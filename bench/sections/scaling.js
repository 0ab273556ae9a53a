import { before, ours, pass } from '../harness/solvers.js';
import { recipes, synthetic } from '../instances.js';
import { passes, ratio, seconds } from '../report/figures.js';
import { captioned, count, hasRun, paragraphs, show, table, timeOf, times } from '../report/format.js';
import { cost, summary } from '../report/summary.js';

const SHUFFLE_SEED = 1;

const VARIANTS = {
  plain: (recipe) => recipe,
  shuffled: (recipe) => ({ ...recipe, shuffle: SHUFFLE_SEED }),
  x10: (recipe) => ({ ...recipe, value: undefined, ...recipe.x10 }),
  'x10-shuffled': (recipe) => VARIANTS.shuffled(VARIANTS.x10(recipe)),
};

const HEADINGS = { plain: 'In order', shuffled: 'Shuffled', x10: '×10', 'x10-shuffled': '×10, shuffled' };

/** `more` are further solvers for the two small variants. */
const variantsOf = (chosen, more = []) =>
  chosen.flatMap((recipe) =>
    Object.entries(VARIANTS).map(([variant, vary]) => ({
      ...synthetic({ ...vary(recipe), name: `${recipe.name}/${variant}` }),
      solvers: [pass, ours('minCut'), ...(variant.startsWith('x10') ? [] : more)],
    })),
  );

/** For each family, its `name` and its row of each variant. */
function byFamily(rows) {
  const find = (family, variant) => rows.find(({ name }) => name === `${family}/${variant}`) ?? { runs: {} };
  return [...new Set(rows.map(({ name }) => name.split('/')[0]))].map((name) => ({
    name,
    ...Object.fromEntries(Object.keys(VARIANTS).map((variant) => [variant, find(name, variant)])),
  }));
}

function passesColumns(solver, variants) {
  const cell = (row) => (row.runs[solver] ? `${show(passes(row, solver))} (${timeOf(row, solver)})` : count());
  return Object.fromEntries(variants.map((variant) => [HEADINGS[variant], (family) => cell(family[variant])]));
}

const growth = (small, large) => (family) => ratio(seconds(family[large], 'minCut'), seconds(family[small], 'minCut'));

const passesTable = (rows) =>
  table(byFamily(rows), {
    'Passes (time)': ({ name }) => name,
    'Edges, ×10': ({ x10 }) => count(x10.edges),
    ...passesColumns('minCut', Object.keys(VARIANTS)),
    'Growth in time': (family) => show(growth('plain', 'x10')(family), times),
    'Growth, shuffled': (family) => show(growth('shuffled', 'x10-shuffled')(family), times),
  });

const ABOUT =
  'as generated, with nodes renamed and edges reordered at random, and both again with about ten times the edges. ' +
  'Shuffling slows the pass too, so the time stands beside the passes.';

export const hard = {
  name: 'hard',
  about: `\`minCut\` on the families of \`hard-families.js\`: ${ABOUT}`,
  limit: 30,
  instances: () =>
    variantsOf(
      recipes.filter(({ group }) => group === 'hard'),
      before('core/minCut'),
    ),
  report: (rows) =>
    paragraphs(
      passesTable(rows),
      captioned('Before:', hasRun(rows, 'before') ? byFamily(rows) : [], {
        'Passes (time)': ({ name }) => name,
        ...passesColumns('before', ['plain', 'shuffled']),
      }),
    ),
  summary: passesTable,
};

export const scaling = {
  name: 'scaling',
  about: `\`minCut\` on the other synthetic graphs of the suite: ${ABOUT}`,
  limit: 30,
  instances: () => variantsOf(recipes.filter(({ group }) => group !== 'hard')),
  report: passesTable,
  summary: (rows) =>
    summary(
      ...Object.entries(HEADINGS).map(([variant, heading]) =>
        cost(`Passes: ${heading.toLowerCase()}`, byFamily(rows), (family) => passes(family[variant], 'minCut')),
      ),
    ),
};

const shuffling = (solver) => (family) => ratio(passes(family.shuffled, solver), passes(family.plain, solver));

export const numbering = {
  name: 'numbering',
  about:
    '`minCut` on every synthetic graph of the suite, as generated and with nodes renamed and edges reordered at random.',
  limit: 30,
  instances: () => variantsOf(recipes, before('core/minCut')).filter(({ name }) => !name.includes('/x10')),
  report: (rows) =>
    table(byFamily(rows), {
      'Passes (time)': ({ name }) => name,
      ...passesColumns('minCut', ['plain', 'shuffled']),
      'Shuffled over in order': (family) => show(shuffling('minCut')(family), times),
      ...(hasRun(rows, 'before') && { 'The same, before': (family) => show(shuffling('before')(family), times) }),
    }),
  summary: (rows) => summary(cost('Passes, shuffled over in order', byFamily(rows), shuffling('minCut'), times)),
};
