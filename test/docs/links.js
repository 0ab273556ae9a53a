import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^ *```.*?^ *```$/gms, '');

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const file = path ? join(dirname(page), path) : page;
  if (!existsSync(file) || anchor === undefined) return existsSync(file);
  return Array.from(proseOf(file).matchAll(/^#+ (.*)$/gm)).some(([, heading]) => anchorOf(heading) === anchor);
}

/** The links in a package's pages that lead to no file or heading of it. */
export function deadLinks(root) {
  const within = (folder, recursive) =>
    readdirSync(join(root, folder), { recursive }).map((name) => join(folder, name));
  const pages = ['README.md', ...within('docs', true), ...within('bench', false)].filter((page) =>
    page.endsWith('.md'),
  );
  return pages.flatMap((page) =>
    Array.from(proseOf(join(root, page)).matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link)
      .filter((link) => !leadsSomewhere(join(root, page), link))
      .map((link) => `${page}: ${link}`),
  );
}
