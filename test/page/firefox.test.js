// Playwright cannot drive an ordinary Firefox, so a page around the report does, and tells the server what it saw.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../cli/command.js';
import { programOnPath, serve } from '../support/browser.js';
import { VALLEY, written } from './browser.js';

const firefox = programOnPath('firefox-esr', 'firefox');

async function drive() {
  const { document: page } = frames[0];
  const until = async (holds) => {
    for (let tries = 0; tries < 400 && !holds(); tries++) await new Promise((done) => setTimeout(done, 50));
  };
  const press = (name) => [...page.querySelectorAll('button')].find(({ textContent }) => textContent === name).click();
  const headline = () => page.getElementById('headline').textContent;
  const isPainted = (canvas) =>
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  press('Single sites');
  await until(() => headline().startsWith('What'));
  press('1');
  await until(() => headline().startsWith('If'));
  press('Fail this in the what-if');
  const tab = () => page.querySelector('nav [aria-current=true]').textContent;
  await until(
    () => tab() === 'What if' && headline().startsWith('If') && [...page.querySelectorAll('canvas')].every(isPainted),
  );
  return [tab(), headline(), ...Array.from(page.querySelectorAll('canvas'), isPainted)].join('|');
}

/** It looks up no names, and so reaches nothing but the test's own server. */
const PREFERENCES = [
  'network.dns.disabled", true',
  'network.captive-portal-service.enabled", false',
  'datareporting.policy.dataSubmissionEnabled", false',
];

test.skipIf(!firefox)('in Firefox, a report is drawn and its what-if answers', async () => {
  const file = scratch();
  copyFileSync(await written(['report', ...VALLEY]), file('report.html'));
  const script = `onload = async () => fetch('seen?' + encodeURIComponent(await (${drive})().catch(String)))`;
  file('index.html', `<iframe src="report.html" width="1100" height="700"></iframe><script>${script}</script>`);
  mkdirSync(file('profile'));
  file('profile/user.js', PREFERENCES.map((setting) => `user_pref("${setting});\n`).join(''));

  let tell;
  const seen = new Promise((resolve) => {
    tell = resolve;
  });
  const server = await serve(file(), (url) => url.startsWith('/seen?') && tell(decodeURIComponent(url.slice(6))));
  const options = { stdio: 'ignore', detached: true, env: { ...process.env, HOME: file() } };
  const child = spawn(
    firefox,
    ['--headless', '--no-remote', '--profile', file('profile'), `${server.url}index.html`],
    options,
  );
  const ended = once(child, 'exit');
  const outcome = await Promise.race([seen, ended, once(AbortSignal.timeout(90_000), 'abort')]);
  if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
  await ended;
  server.close();
  expect(outcome).toBe('What if|If Carden (CA) fails, 3 nodes with 18% of the load (97 MW) are cut off.|true|true');
});
