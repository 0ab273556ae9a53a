import type { Scene } from '../../view/scene.js';
import type { Subject } from '../../view/subject.js';
import type { Changes } from '../worker/what-if.js';
import type { PageState } from './state.js';

/** What the parts of the page know of the whole, and may ask of it. */
export interface Controls {
  readonly scene: Scene;
  /** The scene's drawing, as a network. */
  readonly subject: Subject;
  readonly state: PageState;
  go(change: Partial<PageState>): void;
  /** Opens the what-if with these changes. */
  suppose(changes: Partial<Changes>): void;
  /** Shows the card of a node or an edge, or none. */
  choose(choice?: Choice, isSought?: boolean): void;
}

export type Choice = { node: number } | { edge: number };
