/** Paints layers and labels on a canvas. */
import { type Layer, radiusIn } from '../../view/draw/figure.js';
import type { Frame } from '../../view/draw/frame.js';
import { LABEL_SIZE, type Label } from '../../view/draw/labels.js';
import { FONT, type Theme } from '../../view/draw/theme.js';

/** A browser takes much longer over one path of many parts than over many paths of few. */
const BATCH = 64;
/** A dot this small may as well be square, which is quicker. */
const SQUARE_RADIUS = 1.6;

export function paint(canvas: HTMLCanvasElement, frame: Frame, layers: Layer[]): CanvasRenderingContext2D {
  canvas.width = Math.round(frame.width * devicePixelRatio);
  canvas.height = Math.round(frame.height * devicePixelRatio);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  for (const layer of layers) {
    Object.assign(context, { globalAlpha: layer.opacity ?? 1, strokeStyle: layer.color, fillStyle: layer.color });
    if ('dots' in layer) {
      for (const dot of layer.dots) disc(context, frame.points[dot], radiusIn(frame, layer, dot));
      continue;
    }
    const { paths, width, dash = [], fill } = layer;
    Object.assign(context, {
      lineWidth: width,
      fillStyle: fill,
      lineCap: width > 1.6 ? 'round' : 'butt',
      lineJoin: width > 1.6 ? 'round' : 'bevel',
    });
    context.setLineDash(dash);
    // Lakes are holes in their countries, so land is filled as one path.
    const batch = fill ? paths.length : BATCH;
    for (let start = 0; start < paths.length; start += batch) {
      context.beginPath();
      for (const path of paths.slice(start, start + batch)) {
        context.moveTo(path[0], path[1]);
        for (let i = 2; i < path.length; i += 2) context.lineTo(path[i] + 0.01, path[i + 1]);
      }
      if (fill) context.fill();
      context.stroke();
    }
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
  return context;
}

function disc(context: CanvasRenderingContext2D, { x, y }: { x: number; y: number }, radius: number): void {
  if (radius <= SQUARE_RADIUS) {
    context.fillRect(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
    return;
  }
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

/** An outline in the colour of the paper keeps the text legible over edges. */
export function write(context: CanvasRenderingContext2D, labels: Label[], theme: Theme): void {
  Object.assign(context, {
    textAlign: 'center',
    textBaseline: 'middle',
    lineJoin: 'round',
    strokeStyle: theme.paper,
    lineWidth: 3.5,
  });
  for (const { text, x, y, bold, isWeight } of labels) {
    context.font = `${bold ? 600 : 400} ${LABEL_SIZE}px ${FONT}`;
    context.fillStyle = isWeight ? theme.cut : theme.ink;
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}
