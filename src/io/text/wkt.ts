/** Lines as well-known text, the form in which tables and GraphML hold the course of an edge. */

export type Point = [x: number, y: number];

const LINE_STRING = /^(?:SRID=\d+;)?\s*(?:MULTI)?LINESTRING\s*Z?M?\s*\(/i;

export const isLineString = (text: string): boolean => LINE_STRING.test(text);

export function lineString(points: (string | number)[][]): string {
  return `LINESTRING (${points.map(([x, y]) => `${x} ${y}`).join(', ')})`;
}

/** `undefined` unless the text is a sound line. The parts of a multi-line follow each other. */
export function pointsOf(text: string): Point[] | undefined {
  if (!isLineString(text)) return undefined;
  const pairs = text.replace(LINE_STRING, '').replace(/[()]/g, '').split(',');
  const points = pairs.map((pair): Point => {
    const [x, y] = pair.trim().split(/\s+/);
    return [Number(x), Number(y)];
  });
  return points.length >= 2 && points.flat().every(Number.isFinite) ? points : undefined;
}
