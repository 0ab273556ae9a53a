/** A section's plots: its views as points, and its curve with the slider that plays it on the map. */

import { useEffect, useMemo, useState } from 'preact/hooks';
import { grouped } from '../core/support/text.js';
import { axisOf, curveSvg } from '../output/picture/plot.js';
import type { DrawnCurve } from '../output/picture/scene.js';
import { shortened } from '../questions/support/words.js';
import { useTheme } from './figure.js';
import { usePage } from './page.js';

const [WIDTH, HEIGHT] = [400, 200];
const FIELD = { left: 56, right: 376, top: 28, bottom: 160 };

/** Nothing, if the views are all alike or some are infinite. The table leads to the same views by keyboard. */
export function Scatter() {
  const { shown, state, move } = usePage();
  const { views, axes } = shown.section;
  // Of views at the same point, the first stands for all.
  const points = useMemo(() => {
    const placed = views.flatMap(({ point }, view) => (point ? [{ point, view }] : []));
    const isPlaced = placed.every(({ point }) => point.every(Number.isFinite));
    return isPlaced ? [...new Map(placed.reverse().map((each) => [String(each.point), each])).values()] : [];
  }, [views]);
  if (!axes || points.length < 3 || new Set(points.map(({ point }) => point[0])).size < 2) return null;
  const { left, right, top, bottom } = FIELD;
  const across = axisOf(
    points.map(({ point }) => point[0]),
    left,
    right,
  );
  const up = axisOf(
    points.map(({ point }) => point[1]),
    bottom,
    top,
  );
  return (
    <svg class="plot" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${axes[1]} against ${axes[0]}`}>
      {up.ticks.map(({ at, text }) => (
        <g key={text}>
          <line x1={left} x2={right} y1={at} y2={at} />
          <text x={left - 8} y={at + 4} text-anchor="end">
            {text}
          </text>
        </g>
      ))}
      {across.ticks.map(({ at, text }) => (
        <text key={text} x={at} y={bottom + 17} text-anchor="middle">
          {text}
        </text>
      ))}
      <text y={12}>{shortened(axes[1], 50)}</text>
      <text x={right} y={HEIGHT - 5} text-anchor="end">
        {shortened(axes[0], 50)}
      </text>
      {points.map(({ point, view }) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: the table has a button for each
        <circle
          key={view}
          cx={across.at(point[0])}
          cy={up.at(point[1])}
          r={6}
          class={String(point) === String(views[state.view]?.point) ? 'chosen' : undefined}
          onClick={() => move({ view })}
        >
          <title>{`${views[view].cells[0]}. ${views[view].headline}`}</title>
        </circle>
      ))}
    </svg>
  );
}

const CURVE_SIZE = [420, 250] as const;

/** A curve is played in at most this many frames, this many milliseconds apart. */
const [FRAMES, FRAME_TIME] = [60, 200];

export function Curve({ curve }: { curve: DrawnCurve }) {
  const { state, move } = usePage();
  const theme = useTheme();
  const [isPlaying, setPlaying] = useState(false);
  const last = curve.nodes?.length ?? 0;
  const step = Math.min(state.step ?? last, last);

  useEffect(() => {
    if (!isPlaying) return;
    if (step === last) return setPlaying(false);
    const timer = setTimeout(() => move({ step: Math.min(last, step + Math.ceil(last / FRAMES)) }), FRAME_TIME);
    return () => clearTimeout(timer);
  }, [isPlaying, step]);

  function play(): void {
    if (!isPlaying && step === last) move({ step: 0 });
    setPlaying(!isPlaying);
  }
  return (
    <div id="curve">
      <div class="curve" dangerouslySetInnerHTML={{ __html: curveSvg(curve, ...CURVE_SIZE, theme, state.step) }} />
      {!curve.nodes && <p>The page does not hold the whole network, so it cannot play the curve.</p>}
      {last > 0 && (
        <div class="slider">
          <button type="button" onClick={play}>
            {isPlaying ? 'Pause' : 'Play'}
          </button>
          <input
            type="range"
            aria-label={curve.axes[0]}
            max={last}
            value={step}
            onInput={({ currentTarget }) => {
              setPlaying(false);
              move({ step: currentTarget.valueAsNumber });
            }}
          />
          <span>{`${grouped(step)} of ${grouped(last)}`}</span>
        </div>
      )}
    </div>
  );
}
