/** The page without a network: it takes files, and makes the report itself. */

import { capitalized } from '../core/support/text.js';
import { type Assets, htmlOf } from '../output/html.js';
import type { Scene } from '../output/picture/scene.js';
import type { QuestionOption } from '../questions/support/question.js';
import { button, download, fill, h } from './dom.js';
import { ReportPage } from './report.js';
import { BETWEEN_VALUES, FIELDS } from './workers/fields.js';
import type { FileRole, Opened, OpenRequest } from './workers/opener.js';
import { Remote } from './workers/remote.js';

export class Explorer {
  private files: File[] = [];
  private opener: Remote<OpenRequest, Opened> | undefined;
  private report: ReportPage | undefined;
  private readonly roles = h('div', { className: 'fields' });
  private readonly columns = h('datalist', { id: 'columns' });
  private readonly offers = h('datalist', { id: 'offers' });
  private readonly status = h('p', { id: 'status', role: 'status' });
  private readonly problem = h('p', { id: 'problem', role: 'alert' });
  private readonly notes = h('ul', {});
  private readonly form = h('form', { hidden: true });
  private readonly start: HTMLElement;

  constructor(
    private readonly root: HTMLElement,
    private readonly assets: Assets,
  ) {
    const chooser = h('input', { type: 'file', multiple: true, onchange: () => this.take(chooser.files) });
    fill(this.form, [
      h('h2', {}, 'How the files are read'),
      h('p', {}, 'What is left empty is found from the content.'),
      this.notes,
      this.roles,
      ...optionFields(this.columns.id),
      this.columns,
      this.offers,
      h('button', { className: 'primary' }, 'Make the report'),
    ]).addEventListener('submit', (event) => {
      event.preventDefault();
      this.open(this.chosenRoles());
    });
    this.start = h(
      'main',
      {},
      h('h1', {}, 'Where is a network weakest?'),
      h(
        'p',
        {},
        'This page reads a network and reports its weak links, its weak sites and what to build. It sends nothing anywhere.',
      ),
      h(
        'label',
        { className: 'drop' },
        'Drop files here, or choose them: the links, and a table of nodes if you have one.',
        chooser,
      ),
      h(
        'p',
        {},
        'It reads tables, workbooks, Parquet, GeoJSON, GraphML, GEXF, EPANET, MATPOWER and the other usual formats.',
      ),
      this.status,
      this.problem,
      this.form,
    );
    addEventListener('dragover', (event) => event.preventDefault());
    addEventListener('drop', (event) => {
      event.preventDefault();
      this.take(event.dataTransfer?.files);
    });
    this.showForm();
  }

  private showForm(): void {
    this.report?.close();
    this.root.className = 'start';
    fill(this.root, [this.start]);
  }

  /** Nodes and links that come one after the other belong together. Anything else starts afresh. */
  private async take(files?: FileList | null): Promise<void> {
    if (!files?.length) return;
    const [earlier, earlierRoles] = [this.files, this.chosenRoles()];
    this.files = [...files];
    this.form.reset();
    this.showForm();
    await this.open();
    const roles = this.chosenRoles();
    const lacksLinks = [roles, earlierRoles].some((list) => !list.includes('links'));
    const kept = [...earlier.keys()].filter((i) => lacksLinks && earlierRoles[i] && !roles.includes(earlierRoles[i]));
    if (kept.length === 0) return;
    this.files.unshift(...kept.map((i) => earlier[i]));
    this.showForm();
    await this.open([...kept.map((i) => earlierRoles[i]), ...roles]);
  }

  private chosenRoles(): FileRole[] {
    return Array.from(this.roles.querySelectorAll('select'), ({ value }) => value as FileRole);
  }

  /** A new request ends the work on the one before. */
  private async open(roles?: FileRole[]): Promise<void> {
    this.opener?.close();
    this.opener = new Remote(this.assets.opener as string);
    this.opener.onStep = (step) => fill(this.status, [`${step}…`]);
    for (const part of [this.problem, this.notes, this.offers]) fill(part, []);
    this.status.after(this.problem);
    for (const field of this.form.querySelectorAll('[aria-invalid]')) field.ariaInvalid = null;
    const opened = await this.opener
      .ask({ files: this.files, roles, fields: Object.fromEntries(new FormData(this.form)) as Record<string, string> })
      .catch((error): Opened => ({ problem: error.message, roles: roles ?? [], columns: [] }));
    this.opener.close();
    fill(this.status, []);
    this.form.hidden = false;
    fill(
      this.columns,
      [...new Set(opened.columns)].map((value) => h('option', { value })),
    );
    const roleField = ({ name }: File, i: number): HTMLElement => {
      const options = ['links', 'nodes'].map((role) => h('option', { selected: role === opened.roles[i] }, role));
      return h('label', {}, h('span', {}, `${name} holds`), h('select', {}, ...options));
    };
    fill(this.roles, this.files.map(roleField));
    if ('problem' in opened) this.refuse(opened);
    else this.showReport(opened.scene);
  }

  /** Says what is wrong, beside the field that settles it. That then offers the values that would serve. */
  private refuse({ problem, option = '', values = [] }: Extract<Opened, { problem: string }>): void {
    fill(this.problem, [problem]);
    const field = this.form.elements.namedItem(option);
    if (!(field instanceof HTMLElement)) return;
    field.ariaInvalid = 'true';
    field.setAttribute('aria-errormessage', this.problem.id);
    fill(
      this.offers,
      values.map((value) => h('option', { value: String(value) })),
    );
    if (values.length > 0 && field instanceof HTMLInputElement && !field.list)
      field.setAttribute('list', this.offers.id);
    field.focus({ preventScroll: true });
    field.closest('label')?.after(this.problem);
    this.problem.scrollIntoView({ block: 'center' });
  }

  private showReport(scene: Scene): void {
    const notes = scene.facts.filter(([heading]) => heading === 'Note');
    fill(
      this.notes,
      notes.map(([, text]) => h('li', {}, text)),
    );
    const save = (): void =>
      download([scene.title, 'report'], 'html', [htmlOf(scene, { ...this.assets, opener: undefined })]);
    location.hash = '';
    this.report = new ReportPage(scene, this.root, this.assets.whatIf, [
      button('Files and columns', () => this.showForm()),
      button('Save report', save),
    ]);
  }
}

/** A field for each declared option, under the heading of what it applies to. Those for columns offer the `list`. */
function optionFields(list: string): HTMLElement[] {
  const fieldOf = (
    name: string,
    { kind, label, meaning, meaningOff, choices, repeatable }: QuestionOption,
  ): HTMLElement => {
    const texts = kind === 'switch' ? ['yes', ...(meaningOff ? ['no'] : [])] : choices?.map(String);
    const field = texts
      ? h('select', { name }, h('option', {}), ...texts.map((text) => h('option', {}, text)))
      : h('input', {
          name,
          autocomplete: 'off',
          placeholder: kind === 'test' ? 'column=value' : repeatable && kind !== 'column' ? `a${BETWEEN_VALUES} b` : '',
        });
    if (kind === 'column' || kind === 'attribute') field.setAttribute('list', list);
    return h('label', { title: meaning }, h('span', {}, label), field);
  };
  return [...new Set(FIELDS.map(([, { appliesTo = '' }]) => appliesTo))].flatMap((heading) => [
    h('h3', {}, capitalized(heading)),
    h(
      'div',
      { className: 'fields' },
      ...FIELDS.flatMap(([name, spec]) => (spec.appliesTo === heading ? fieldOf(name, spec) : [])),
    ),
  ]);
}
