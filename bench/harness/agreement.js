/** Whether two lists of numbers agree. Solvers sum fractions in different orders; whole numbers must be equal. */
export const sameAnswer = (a, b) => a.length === b.length && a.every((x, i) => x === b[i] || nearlyEqual(x, b[i]));

function nearlyEqual(x, y) {
  if (Number.isInteger(x) && Number.isInteger(y)) return false;
  return Math.abs(x - y) <= 1e-9 * Math.min(Math.abs(x), Math.abs(y));
}
