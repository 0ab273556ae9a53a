import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export const programOnPath = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

const executablePath = programOnPath('chromium', 'chromium-browser', 'google-chrome');

/** What needs a browser is skipped where there is none on PATH. */
export const hasBrowser = executablePath !== undefined;

/** Headless Chromium that makes no connections of its own. The caller closes it. */
export const launchBrowser = () =>
  chromium.launch({
    executablePath,
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });
