/** What a page shows first, as a still picture. */
import { hasMap, sceneOf, subjectShown } from './compose.js';
import { dotsIn, Frame } from './draw/frame.js';
import { svgOf } from './draw/svg.js';
import { type Asked, summaryOf } from './facts.js';
import { closeUp } from './place/close-up.js';
import { boundsOf } from './place/points.js';
import { type Drawing, isCut, type Placement } from './scene.js';
import type { Picture, Subject } from './subject.js';
import { shortened } from './text.js';

const WIDTH = 960;

/** Without a map, a cut is shown by its close view: a layout of the whole would say less, and take longer. */
export async function stillOf(subject: Subject, picture: Picture, asked: Asked): Promise<string> {
  const [section] = picture.sections;
  const [first] = section.views;
  const subtitle = `${shortened(asked.title, 60)}. ${summaryOf(subject, asked.options)}.`;
  if (isCut(first) && !hasMap(subject) && !picture.findings) {
    const { drawing, placement, view, notes } = closeUp(subjectShown(subject, picture), first);
    return svgOf(frameOf(drawing, placement), view, subtitle, notes);
  }
  const { drawing, placement, sections, notes } = await sceneOf(
    subject,
    { ...picture, sections: [{ ...section, views: [first] }] },
    asked,
  );
  const [view] = sections[0].views;
  const whole = frameOf(drawing, placement);
  const camera = isCut(view) ? whole.cameraOn(dotsIn(drawing, view)) : undefined;
  return svgOf(new Frame(drawing, placement, WIDTH, whole.height, camera), view, subtitle, notes);
}

/** A flat drawing takes less height, and the picture with it. */
function frameOf(drawing: Drawing, placement: Placement): Frame {
  const { left, right, low, high } = boundsOf(placement.x.map((x, dot) => ({ x, y: placement.y[dot] })));
  const tallest = drawing.names.length > 100 ? 800 : 520;
  const height = Math.min(tallest, Math.round(100 + (800 * (high - low)) / (right - left || 1)));
  return new Frame(drawing, placement, WIDTH, height);
}
