/** The script of the page. The build bundles it with its libraries, and `htmlOf` inlines it. */

import { createElement, render } from 'preact';
import type { Assets } from '../output/html.js';
import type { Scene } from '../output/picture/scene.js';
import { textOf } from './dom.js';
import { Explorer } from './explorer.js';
import { Report } from './report.js';

const scene: Scene | null = JSON.parse(textOf('scene'));
const assets: Assets = { style: textOf('style'), script: textOf('script'), ...JSON.parse(textOf('workers')) };
const root = document.body.appendChild(document.createElement('div'));

if (scene) render(createElement(Report, { scene, assets, saved: document.body.dataset.address }), root);
else render(createElement(Explorer, { assets }), root);
