import { ours, pass } from '../harness/solvers.js';
import { recipes, synthetic } from '../instances.js';
import { exactly, greatest, passes, ratio } from '../report/figures.js';
import { count, show, table, timeOf } from '../report/format.js';
import { atMost, targetForEach } from '../report/targets.js';

const SHUFFLE_SEED = 1;

const VARIANTS = {
  plain: (recipe) => recipe,
  shuffled: (recipe) => ({ ...recipe, shuffle: SHUFFLE_SEED }),
  x10: (recipe) => ({ ...recipe, value: undefined, ...recipe.x10 }),
  'x10-shuffled': (recipe) => VARIANTS.shuffled(VARIANTS.x10(recipe)),
};

const familyOf = ({ name }) => name.split('/')[0];

function variantOf(rows, family, variant) {
  return rows.find(({ name }) => name === `${family}/${variant}`) ?? { runs: {} };
}

/** A row's passes as a share of what it is allowed: twice those of the plain instance, or 20. */
function shareOfAllowance(rows, row) {
  const twice = ratio(passes(variantOf(rows, familyOf(row), 'plain'), 'minCut'), exactly(1 / 2));
  return ratio(passes(row, 'minCut'), greatest([twice, exactly(20)]));
}

export const scaling = {
  name: 'scaling',
  limit: 30,
  instances: () =>
    recipes.flatMap((recipe) =>
      Object.entries(VARIANTS)
        .filter(([variant]) => recipe.x10 || !variant.startsWith('x10'))
        .map(([variant, vary]) => ({
          ...synthetic({ ...vary(recipe), name: `${recipe.name}/${variant}` }),
          solvers: [pass, ours('minCut')],
        })),
    ),
  report(rows) {
    const cell = (variant) => (family) => {
      const row = variantOf(rows, family, variant);
      return row.runs.minCut ? `${show(passes(row, 'minCut'))} (${timeOf(row, 'minCut')})` : timeOf(row, 'minCut');
    };
    return table([...new Set(rows.map(familyOf))], {
      Instance: (family) => family,
      'Edges, ×10': (family) => count(variantOf(rows, family, 'x10').edges),
      'Passes (time)': cell('plain'),
      Shuffled: cell('shuffled'),
      '×10': cell('x10'),
      '×10, shuffled': cell('x10-shuffled'),
    });
  },
  targets: (rows) =>
    Object.entries({ x10: 'ten times the size', shuffled: 'shuffled', 'x10-shuffled': 'both' }).map(
      ([variant, words]) =>
        targetForEach(
          `\`minCut\`, ${words}: passes over the greater of 20 and twice the plain instance's`,
          atMost(1, '×'),
          rows.filter(({ name }) => name.endsWith(`/${variant}`)),
          (row) => shareOfAllowance(rows, row),
        ),
    ),
};
