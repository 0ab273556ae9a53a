#!/usr/bin/env node
// Nothing is imported: to import one of Node's modules is to load all that it could ever need.
const { createWriteStream, fstatSync } = process.getBuiltinModule('node:fs');
const modules = process.getBuiltinModule('node:module');
// Compiling is half of a small run. From version 22, Node can keep the result for the next one.
(modules as { enableCompileCache?(): unknown }).enableCompileCache?.();
const { main }: typeof import('./main.js') = modules.createRequire(import.meta.url)('./cli/main.cjs');

// Where stdout is a file, `process.stdout` takes a write that a full disk has cut short for a whole one.
const stdout = fstatSync(1).isFile() ? createWriteStream('', { fd: 1, autoClose: false }) : process.stdout;
process.exitCode = await main(process.argv.slice(2), { stdout, stderr: process.stderr });
