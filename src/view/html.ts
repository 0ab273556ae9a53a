import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Scene } from './scene.js';
import { escaped } from './text.js';

/** The browser itself sees to it that the page loads nothing and sends nothing. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** The frame of the page. Its script fills it from the scene, and only ever sets text. */
export function htmlOf(scene: Scene): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escaped(scene.title)}</title>
<style>${built('style.css')}</style>
</head>
<body>
<aside>
  <header><h1>${escaped(scene.title)}</h1><p>${escaped(scene.summary)}</p></header>
  <search>
    <input id="search" type="search" placeholder="Find a node" aria-label="Find a node" autocomplete="off">
    <div id="matches" aria-live="polite"></div>
  </search>
  <section><h2>${escaped(scene.caption)}</h2><div><table id="views"></table></div></section>
  <section><h2 id="edges-caption"></h2><div><table id="edges"></table></div></section>
</aside>
<main>
  <header>
    <h2 id="headline"></h2>
    <button id="reset" type="button">Fit</button>
    <button id="save" type="button">Save SVG</button>
  </header>
  <div id="stage"><noscript>This page draws with JavaScript. For a still picture, write an .svg file.</noscript></div>
  <footer><ul id="legend"></ul><p id="notes"></p></footer>
</main>
<script id="scene" type="application/json">${JSON.stringify(scene).replaceAll('<', '\\u003c')}</script>
<script>${built('script.js')}</script>
</body>
</html>
`;
}

/** A file that the build made from `page/`; the `imports` of package.json say where it is. */
function built(name: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(`#page/${name}`), 'utf8');
}
