/** Every question by name, in the order of the help. Each is loaded only when it is asked. */

import type { Question } from './support/question.js';

export const QUESTIONS: Record<string, () => Promise<{ default: unknown }>> = {
  '': () => import('./cut.js'),
  report: () => import('./report/index.js'),
  outages: () => import('./outages.js'),
  weak: () => import('./weak.js'),
  fail: () => import('./fail.js'),
  dismantle: () => import('./dismantle.js'),
  reinforce: () => import('./reinforce.js'),
  between: () => import('./between.js'),
  flow: () => import('./flow.js'),
  routes: () => import('./routes.js'),
  all: () => import('./all.js'),
  tree: () => import('./tree.js'),
  bridges: () => import('./bridges.js'),
  components: () => import('./components.js'),
  partition: () => import('./partition.js'),
  split: () => import('./split.js'),
};

export async function questionNamed(name: string): Promise<Question> {
  return (await QUESTIONS[name]()).default as Question;
}
