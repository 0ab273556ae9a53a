/** The fields by which a reader corrects how files are read. Messages name the command's flags, and so do these. */
import type { ReadOptions } from '../../io/index.js';
import { h } from './dom.js';

/** By option: its label, and its choices if it is no column or free text. */
const FIELDS: Record<string, [label: string, choices?: readonly string[]]> = {
  source: ['First end of a link'],
  target: ['Second end'],
  weight: ['Weight of a link'],
  nodeWeight: ['Weight of a node'],
  nodeId: ['Id of a node'],
  nodeLabel: ['Label of a node'],
  x: ['Longitude or x'],
  y: ['Latitude or y'],
  sheet: ['Sheet of a workbook'],
  separator: ['Separator'],
  format: ['Format', []],
  decimal: ['Decimal mark', ['.', ',']],
  duplicates: ['Repeated links', ['sum', 'max']],
  header: ['First row names the columns', ['yes', 'no']],
  unweighted: ['Every link weighs 1', ['yes']],
  geographic: ['x and y are degrees', ['yes']],
  largestComponent: ['Only the largest piece', ['yes']],
  from: ['Supply: nodes, with ; between'],
};

/** Text fields offer the entries of the `datalist` with this id. */
export function optionFields(list: string, formats: string[]): HTMLElement[] {
  return Object.entries(FIELDS).map(([name, [label, choices]]) => {
    const options = (name === 'format' ? formats : choices)?.map((choice) => h('option', {}, choice));
    const field = options
      ? h('select', { name }, h('option', {}), ...options)
      : h('input', { name, autocomplete: 'off' });
    if (!options && !['sheet', 'separator', 'from'].includes(name)) field.setAttribute('list', list);
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return h('label', {}, h('span', {}, `${label} `, h('code', {}, flag)), field);
  });
}

export function optionsIn(form: HTMLFormElement): { options: ReadOptions; supply: string[] } {
  const data = new FormData(form);
  const given = Object.entries(FIELDS).flatMap(([name, [, choices]]) => {
    const text = String(data.get(name) ?? '');
    if (text === '') return [];
    return [
      [name, choices?.includes('yes') ? text === 'yes' : name === 'separator' ? text.replace(/^tab$/i, '\t') : text],
    ];
  });
  const { from = '', ...options } = Object.fromEntries(given);
  return {
    options,
    supply: from
      .split(';')
      .map((name: string) => name.trim())
      .filter(Boolean),
  };
}
