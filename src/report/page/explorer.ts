/** The page without a network: it takes files, and makes the report itself. */
import type { Scene } from '../../view/scene.js';
import { type Assets, htmlOf } from '../html.js';
import type { FileRole, Opened, OpenRequest } from '../worker/opener.js';
import { button, download, fill, h } from './dom.js';
import { optionFields, optionsIn } from './options-form.js';
import { Remote } from './remote.js';
import { ReportPage } from './report.js';

export class Explorer {
  private files: File[] = [];
  private opener: Remote<OpenRequest, Opened> | undefined;
  private report: ReportPage | undefined;
  private readonly roles = h('div', { className: 'fields' });
  private readonly fields = h('div', { className: 'fields' });
  private readonly columns = h('datalist', { id: 'columns' });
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
      this.fields,
      this.columns,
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
    for (const part of [this.problem, this.notes]) fill(part, []);
    const opened = await this.opener
      .ask({ files: this.files, roles, ...optionsIn(this.form) })
      .catch((error): Opened => ({ problem: error.message, roles: roles ?? [], columns: [], formats: [] }));
    this.opener.close();
    fill(this.status, []);
    if (this.form.hidden) fill(this.fields, optionFields(this.columns.id, opened.formats));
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
    if ('problem' in opened) fill(this.problem, [opened.problem]);
    else this.showReport(opened.scene);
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
