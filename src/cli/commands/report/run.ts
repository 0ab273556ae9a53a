import { reportOf } from '../../../report/findings.js';
import { cutListAnswer } from '../../answers/cut-list.js';
import { nodeCutListAnswer } from '../../answers/node-cut-list.js';
import { stakesOf } from '../../answers/stakes.js';
import type { SupplyFlags } from '../../terminal/cut-flags.js';
import type { Answer, Question } from '../../types.js';

export async function run(question: Question<SupplyFlags>): Promise<Answer> {
  const { names, flags, nodeCosts, track } = question;
  const report = await reportOf(question, { sources: stakesOf(question).sources, nodeCosts }, track);
  const { findings, plan } = report;
  return {
    ...cutListAnswer(question, report.weakPoints),
    *summary(layout) {
      for (const { text } of findings) yield `\n${layout.paragraph(text)}`;
      if (!flags.output) yield '\nFor a page with a picture and all lists, add -o report.html.\n';
    },
    json: () => ({
      findings: findings.map(({ text }) => text),
      weakPoints: cutListAnswer(question, report.weakPoints).json().cuts,
      weakNodes: nodeCutListAnswer(question, report.weakNodes).json().cuts,
      bridges: cutListAnswer(question, report.bridges).json().cuts,
      articulationPoints: nodeCutListAnswer(question, report.articulationPoints).json().cuts,
      links: (plan?.links ?? []).map(({ source, target, cost }) => ({
        source: names.get(source),
        target: names.get(target),
        cost,
      })),
    }),
    picture: () => report,
  };
}
