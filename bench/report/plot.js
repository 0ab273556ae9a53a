import { isExact } from './figures.js';
import { count } from './format.js';

const [WIDTH, HEIGHT] = [720, 420];
const FRAME = { left: 78, right: 560, top: 44, bottom: 368 };
/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];

const escaped = (text) => text.replace(/[<>&]/g, (character) => `&#${character.codePointAt(0)};`);

const text = (x, y, words, more = '') => `<text x="${x}" y="${y}" ${more}>${escaped(words)}</text>`;

/** A logarithmic axis with a little room at each end, and ticks at 1, 2 and 5, or at 1 alone if it is long. */
function axis(values, from, to) {
  const [low, high] = [Math.log10(Math.min(...values)) - 0.12, Math.log10(Math.max(...values)) + 0.12];
  // Large numbers have wide labels.
  const isLong = high - low > (high > 5 ? 2 : 3.2);
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power++) {
    for (const digit of isLong ? [1] : [1, 2, 5]) ticks.push(Number(`${digit}e${power}`));
  }
  return {
    ticks: ticks.filter((tick) => Math.log10(tick) >= low && Math.log10(tick) <= high),
    at: (value) => Math.round(from + ((to - from) * (Math.log10(value) - low)) / (high - low)),
  };
}

function grid(x, y) {
  const { left, right, top, bottom } = FRAME;
  const line = (path) => `<path d="${path}" stroke="#e4e4e4"/>`;
  return [
    ...x.ticks.map((t) => line(`M${x.at(t)} ${top}V${bottom}`) + text(x.at(t), bottom + 18, count(t))),
    ...y.ticks.map(
      (t) => line(`M${left} ${y.at(t)}H${right}`) + text(left - 6, y.at(t) + 4, count(t), 'text-anchor="end"'),
    ),
    `<path d="M${left} ${top}V${bottom}H${right}" fill="none" stroke="#555"/>`,
  ];
}

const dot = (x, y, colour) => `<circle cx="${x}" cy="${y}" r="3.5" fill="${colour}"/>`;

function drawSeries({ label, points }, index, { x, y, joined }) {
  const colour = COLOURS[index % COLOURS.length];
  const places = points.map(([at, { value }]) => [x.at(at), y.at(value)]);
  const legendY = FRAME.top + 10 + 22 * index;
  return [
    ...(joined ? [`<polyline points="${places.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`] : []),
    ...places.map((place) => dot(...place, colour)),
    dot(FRAME.right + 22, legendY, colour) + text(FRAME.right + 34, legendY + 4, label, 'text-anchor="start"'),
  ];
}

/**
 * An SVG picture of `series`, each `{ label, points }` with points `[x, figure]`, or undefined if none is known.
 * `level` is a height to mark with a dashed line.
 */
export function logLogPlot({ title, xLabel, yLabel, series, joined = true, level }) {
  const shown = series
    .map(({ label, points }) => ({ label, points: points.filter(([, figure]) => isExact(figure)) }))
    .filter(({ points }) => points.length > 0);
  const points = shown.flatMap((one) => one.points);
  if (points.length === 0) return undefined;
  const { left, right, top, bottom } = FRAME;
  const x = axis(
    points.map(([at]) => at),
    left,
    right,
  );
  const y = axis([...points.map(([, { value }]) => value), ...(level ? [level] : [])], bottom, top);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" height="${HEIGHT}"`,
    ' font-family="sans-serif" font-size="12" text-anchor="middle" fill="#222">',
    `<title>${escaped(title)}</title><rect width="100%" height="100%" fill="#fff"/>`,
    text(left, 24, title, 'text-anchor="start" font-size="15" font-weight="bold"'),
    text((left + right) / 2, HEIGHT - 12, xLabel),
    text(-(top + bottom) / 2, 18, yLabel, 'transform="rotate(-90)"'),
    ...grid(x, y),
    ...(level ? [`<path d="M${left} ${y.at(level)}H${right}" stroke="#222" stroke-dasharray="5 4"/>`] : []),
    ...shown.flatMap((one, index) => drawSeries(one, index, { x, y, joined })),
    '</svg>\n',
  ].join('\n');
}
