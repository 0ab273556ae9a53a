import { escaped, inlineJson, type Scene } from './picture/scene.js';

/** What the build makes of `src/page`. */
export interface Assets {
  style: string;
  script: string;
  /** The programs of the workers. Only a page without a scene needs the one that opens files. */
  whatIf: string;
  opener?: string;
}

/** The browser itself sees to it that the page loads nothing and sends nothing. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; worker-src blob:; form-action 'none'";

/**
 * The frame of the page. Its script fills it from the scene, or without one asks for files, and only ever sets text.
 * A report that its reader saved holds the `address` of their choices.
 */
export function htmlOf(scene: Scene | null, { style, script, ...workers }: Assets, address = ''): string {
  const sentences = scene?.findings.length
    ? scene.findings.map(({ text }) => text)
    : [scene?.sections[0].views[0].headline ?? ''];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${escaped(scene?.title ?? 'Where is a network weakest?')}</title>
<style id="style">${style}</style>
</head>
<body${address && ` data-address="${escaped(address)}"`}>
<noscript>${sentences.map((text) => `<p>${escaped(text)}</p>`).join('')}<p>To see the rest, open this page with JavaScript.</p></noscript>
<script id="scene" type="application/json">${inlineJson(scene)}</script>
<script id="workers" type="application/json">${inlineJson(workers)}</script>
<script id="script">${script}</script>
</body>
</html>
`;
}
