/** A scene on the page: the picture, and beside it the findings, the lists and the tables. */

import { grouped } from '../core/support/text.js';
import { type Scene, subjectOf, type View } from '../output/picture/scene.js';
import type { Subject } from '../questions/support/answer.js';
import { nameOf } from '../questions/support/words.js';
import { cardOf, detailsOf } from './details.js';
import { button, type Child, fill, h } from './dom.js';
import { PicturePanel } from './picture.js';
import { SectionPanel } from './section.js';
import { darkMode } from './stage.js';
import { type Choice, type Controls, hashOf, type PageState, stateOf } from './state.js';
import { Engine, tryButton, whatIfPanel } from './what-if.js';
import type { Changes } from './workers/what-if.js';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

export class ReportPage implements Controls {
  readonly subject: Subject;
  state: PageState;
  private readonly engine: Engine | undefined;
  private readonly listening = new AbortController();
  private readonly picture: PicturePanel;
  private readonly tabs: HTMLElement[];
  private readonly panels: SectionPanel[];
  private readonly findings: HTMLElement;
  private readonly card = h('div', {});
  private readonly details = h('div', { id: 'details' });
  private view: View;
  private choice: Choice | undefined;

  /** `actions` stand beside the title. */
  constructor(
    readonly scene: Scene,
    root: HTMLElement,
    whatIfProgram: string,
    actions: Child[] = [],
  ) {
    const { title, summary, sections, findings, facts, whatIf } = scene;
    this.subject = subjectOf(scene.drawing, scene.units);
    this.state = stateOf(location.hash, scene);
    this.view = sections[0].views[0];
    this.engine = whatIf && new Engine(whatIfProgram, scene);
    this.picture = new PicturePanel(this);
    this.panels = sections.map((_, i) => new SectionPanel(this, i));
    const names = [...sections.map(({ name }) => name), ...(whatIf ? ['What if'] : [])];
    this.tabs = names.map((name, section) => button(name, () => this.go({ section, view: 0 })));
    const sentences = findings.map(({ text, at }) =>
      h(
        'li',
        {},
        `${text} `,
        at && button('Show', () => this.go({ section: at[0], view: at[1] }), { className: 'link' }),
      ),
    );
    this.findings = h(
      'section',
      { id: 'findings', hidden: findings.length === 0 },
      h('h2', {}, 'Findings'),
      h('ul', {}, ...sentences),
    );
    const asked = h('dl', {}, ...facts.flatMap(([heading, text]) => [h('dt', {}, heading), h('dd', {}, text)]));
    root.className = findings.length > 0 ? 'page memo' : 'page';
    fill(root, [
      h(
        'header',
        {},
        h('div', {}, h('h1', {}, title), h('p', { id: 'summary' }, `${summary}.`)),
        h('div', { className: 'buttons' }, ...actions),
      ),
      this.picture.element,
      h(
        'aside',
        {},
        names.length > 1 && h('nav', { ariaLabel: 'Parts of the report' }, ...this.tabs),
        searchBox(this),
        this.card,
        this.findings,
        ...this.panels.map(({ element }) => element),
        this.details,
        h('section', { id: 'asked' }, h('h2', {}, 'What was asked'), asked),
      ),
    ]);

    const { signal } = this.listening;
    addEventListener('keydown', (event) => this.step(event), { signal });
    addEventListener('hashchange', () => this.go(stateOf(location.hash, scene)), { signal });
    addEventListener('beforeprint', () => this.picture.preparePrint(), { signal });
    darkMode.addEventListener('change', () => this.choose(this.choice), { signal });
    this.go({});
  }

  async go(change: Partial<PageState>): Promise<void> {
    const state = { ...this.state, ...change };
    this.state = state;
    const isWhatIf = state.section === this.panels.length;
    const view =
      this.engine && isWhatIf ? await this.engine.viewOf(state) : this.scene.sections[state.section].views[state.view];
    if (this.state !== state) return;
    this.view = view;
    this.remember();
    for (const [i, tab] of this.tabs.entries()) tab.ariaCurrent = String(i === state.section);
    for (const [i, panel] of this.panels.entries()) panel.show(i === state.section ? state.view : -1);
    this.findings.classList.toggle('away', state.section > 0);
    const isSummary = state.section === 0 && this.scene.findings.length > 0;
    const action = isWhatIf ? whatIfPanel(this) : h('p', { className: 'buttons' }, tryButton(this, view));
    fill(this.details, isSummary ? [] : [action, ...detailsOf(this, view, this.words())]);
    this.choose(this.choice);
    if (!isWhatIf) this.picture.lookAt();
  }

  suppose(changes: Partial<Changes>): void {
    this.go({ ...changes, section: this.panels.length, view: 0, isClose: false });
  }

  choose(choice?: Choice, isSought = false): void {
    const isNew = choice !== this.choice;
    this.choice = choice;
    fill(this.card, [choice && cardOf(this, choice, this.view)]);
    this.picture.show(this.view, this.words(), choice);
    if (isSought && choice && 'node' in choice) this.picture.lookAt(choice.node);
    if (isNew) this.card.querySelector('header')?.scrollIntoView({ block: 'nearest' });
  }

  close(): void {
    this.listening.abort();
    this.engine?.close();
  }

  /** For the names of saved files. */
  private words(): string[] {
    const section = this.scene.sections[this.state.section];
    return [this.scene.title.replace(/\..*/, ''), section?.name ?? 'what if', String(this.view.cells[0] ?? '')];
  }

  private remember(): void {
    try {
      history.replaceState(null, '', hashOf(this.state));
    } catch {
      // A mail program's preview may have no address to change.
    }
  }

  /** The arrow keys go through a list, and from a single view on to the next list. */
  private step(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    const { section, view } = this.state;
    const views = this.scene.sections[section]?.views;
    const isTyping = event.target instanceof Element && event.target.closest('input, select, dialog, #details .scroll');
    if (!step || !views || isTyping || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (views[view + step]) this.go({ view: view + step });
    else if (views.length === 1 && this.scene.sections[section + step]) this.go({ section: section + step, view: 0 });
  }
}

const MOST_MATCHES = 6;

/** Finds nodes by part of their ids or labels. An exact id comes first, and then the shortest names. */
function searchBox(controls: Controls): HTMLElement {
  const { names, labels, folded } = controls.scene.drawing;
  const matches = h('div', { id: 'matches', ariaLive: 'polite' });
  const input = h('input', {
    id: 'search',
    type: 'search',
    placeholder: 'Find a node',
    ariaLabel: 'Find a node',
    autocomplete: 'off',
  });
  let texts: string[] | undefined;

  function choose(node: number): void {
    fill(matches, []);
    controls.choose({ node }, true);
  }
  input.addEventListener('input', () => {
    const wanted = input.value.trim().toLowerCase();
    texts ??= names.map((name, dot) => (folded?.[dot] ? '' : `${labels?.[dot] ?? ''}\n${name}`.toLowerCase()));
    const all = texts;
    const rank = (dot: number): number => (names[dot].toLowerCase() === wanted ? 0 : all[dot].length);
    const found = [...all.keys()]
      .filter((dot) => wanted !== '' && all[dot].includes(wanted))
      .sort((a, b) => rank(a) - rank(b));
    fill(matches, [
      ...found.slice(0, MOST_MATCHES).map((dot) => button(nameOf(controls.subject, dot, Infinity), () => choose(dot))),
      found.length > MOST_MATCHES && h('p', {}, `and ${grouped(found.length - MOST_MATCHES)} more`),
      wanted !== '' &&
        found.length === 0 &&
        h('p', {}, folded ? 'No drawn node matches. Folded nodes are not in this page.' : 'No node matches.'),
    ]);
  });
  input.addEventListener('keydown', ({ key }) => key === 'Enter' && matches.querySelector('button')?.click());
  return h('div', { role: 'search' }, input, matches);
}
