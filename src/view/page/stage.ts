/** The drawing itself, in sigma: pan, zoom, and a node's name and neighbours on hover. */
import { UndirectedGraph } from 'graphology';
import { Sigma } from 'sigma';
import type { NodeDisplayData, PartialButFor } from 'sigma/types';
import { CUT_COLOR, type Figure, FONT, INK, type Mark, type Stroke, tint } from '../figure.js';
import { LABEL_SIZE, placeLabels } from '../labels.js';

/** sigma's smoothing takes about this much from the width of a line, in pixels. */
const FEATHER = 0.7;

export class Stage {
  private readonly graph = new UndirectedGraph<Mark, Stroke>();
  private readonly sigma: Sigma<Mark, Stroke>;
  /** The dot that a click or the search chose. */
  private chosen: string | null = null;
  /** The dot whose neighbourhood stands out: the one under the pointer, or else the chosen one. */
  private focus: string | null = null;

  /** Throws where the browser has no WebGL. */
  constructor(container: HTMLElement) {
    this.sigma = new Sigma(this.graph, container, {
      allowInvalidContainer: true,
      stagePadding: 64,
      minEdgeThickness: 1,
      minCameraRatio: 0.02,
      maxCameraRatio: 3,
      // sigma's own labels may cover each other.
      renderLabels: false,
      defaultDrawNodeHover: drawTooltip,
      nodeReducer: (dot, mark) => ({
        ...this.markLook(dot, mark),
        label: mark.fullName,
        highlighted: dot === this.focus,
      }),
      edgeReducer: (_, stroke) => ({ ...this.strokeLook(stroke), size: stroke.size + FEATHER }),
    });
    this.sigma.on('afterRender', () => this.drawLabels());
    this.sigma.on('enterNode', ({ node }) => this.focusOn(node));
    this.sigma.on('leaveNode', () => this.focusOn(this.chosen));
    this.sigma.on('clickNode', ({ node }) => this.choose(node));
    this.sigma.on('clickStage', () => this.choose(null));
    // The legend and notes change the room that is left without any resize of the window.
    new ResizeObserver(() => this.sigma.resize().refresh()).observe(container);
  }

  show({ marks, strokes }: Figure): void {
    this.focus = null;
    this.graph.clear();
    for (const [dot, mark] of marks.entries()) this.graph.addNode(dot, mark);
    for (const stroke of strokes) this.graph.addEdge(stroke.source, stroke.target, stroke);
    this.fit();
  }

  fit(): void {
    this.choose(null);
    this.sigma.getCamera().animatedReset({ duration: 200 });
  }

  goTo(dot: number): void {
    this.choose(String(dot));
    const { x, y } = this.sigma.getNodeDisplayData(dot) as NodeDisplayData;
    this.sigma.getCamera().animate({ x, y, ratio: 0.6 }, { duration: 300 });
  }

  private choose(dot: string | null): void {
    this.chosen = dot;
    this.focusOn(dot);
  }

  private focusOn(dot: string | null): void {
    this.focus = dot;
    this.sigma.refresh();
  }

  private markLook(dot: string, mark: Mark): Mark {
    if (dot === this.focus) return { ...mark, label: '' };
    if (this.focus === null || this.graph.areNeighbors(this.focus, dot)) return mark;
    return { ...mark, color: tint(mark.color, 0.25), label: '' };
  }

  private strokeLook(stroke: Stroke): Stroke {
    if (this.focus === null) return stroke;
    const touches = stroke.source === Number(this.focus) || stroke.target === Number(this.focus);
    if (touches) return { ...stroke, color: stroke.cut ? CUT_COLOR : '#7c8796' };
    return { ...stroke, color: tint(stroke.color, 0.3), label: undefined };
  }

  private drawLabels(): void {
    const { sigma, graph } = this;
    const marks = graph.mapNodes((dot, mark) => ({
      ...this.markLook(dot, mark),
      ...sigma.graphToViewport(mark),
      size: sigma.scaleSize(mark.size),
    }));
    const strokes = graph.mapEdges((_, stroke) => this.strokeLook(stroke));
    const { width, height } = sigma.getDimensions();
    const context = sigma.getCanvases().labels.getContext('2d') as CanvasRenderingContext2D;
    Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
    // A white outline keeps the text legible over edges.
    Object.assign(context, { strokeStyle: '#fff', lineWidth: 4 });
    for (const { text, x, y, color, bold } of placeLabels({ marks, strokes }, width, height)) {
      context.font = `${bold ? 600 : 400} ${LABEL_SIZE}px ${FONT}`;
      context.fillStyle = color;
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
  }
}

function drawTooltip(
  context: CanvasRenderingContext2D,
  { x, y, size, label }: PartialButFor<NodeDisplayData, 'x' | 'y' | 'size' | 'label'>,
): void {
  if (!label) return;
  context.font = `600 13px ${FONT}`;
  context.textAlign = 'center';
  const half = context.measureText(label).width / 2 + 8;
  const middle = Math.max(half, Math.min(x, context.canvas.clientWidth - half));
  context.fillStyle = INK;
  context.beginPath();
  context.arc(x, y, size + 2, 0, 2 * Math.PI);
  context.roundRect(middle - half, y - size - 31, 2 * half, 24, 6);
  context.fill();
  context.fillStyle = '#fff';
  context.fillText(label, middle, y - size - 14);
}
