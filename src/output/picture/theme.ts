import type { DrawnRole } from './scene.js';

export const FONT = 'system-ui, -apple-system, Segoe UI, Helvetica, Arial, DejaVu Sans, sans-serif';

export interface Theme extends Record<DrawnRole, string> {
  paper: string;
  ink: string;
  muted: string;
  land: string;
  border: string;
  node: string;
  edge: string;
  /** From Okabe and Ito's palette, which stays distinct in all common kinds of colour blindness. */
  tints: string[];
}

export const LIGHT: Theme = {
  paper: '#ffffff',
  ink: '#1c2430',
  muted: '#556070',
  land: '#f4f2ec',
  border: '#cfcabd',
  node: '#5f7f9f',
  edge: '#9db0c4',
  tints: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#8c6d31'],
  off: '#e69f00',
  kept: '#0072b2',
  group: '#0072b2',
  dropped: '#aab2bd',
  removed: '#a50f3c',
  end: '#1c2430',
  cut: '#a50f3c',
  route: '#0072b2',
  flow: '#0072b2',
  link: '#00875f',
  part: '#0072b2',
  loss: '#a50f3c',
  limit: '#6a3d9a',
  supply: '#1c2430',
};

export const DARK: Theme = {
  paper: '#12161c',
  ink: '#e7ebf0',
  muted: '#a3adba',
  land: '#1d232b',
  border: '#3c4552',
  node: '#8aa6c4',
  edge: '#4a5b70',
  tints: ['#4aa8e8', '#f0ad1f', '#27c297', '#e08fbb', '#a5dbf7', '#f27b2c', '#c9a65c'],
  off: '#f0ad1f',
  kept: '#4aa8e8',
  group: '#4aa8e8',
  dropped: '#66707d',
  removed: '#ff6b8f',
  end: '#e7ebf0',
  cut: '#ff6b8f',
  route: '#4aa8e8',
  flow: '#4aa8e8',
  link: '#35dba6',
  part: '#4aa8e8',
  loss: '#ff6b8f',
  limit: '#c5a3ff',
  supply: '#e7ebf0',
};

export const TINT_COUNT = 7;

export function colorOf(theme: Theme, role: DrawnRole, tint?: number): string {
  return tint === undefined ? theme[role] : theme.tints[tint % TINT_COUNT];
}
