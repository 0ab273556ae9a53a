#!/usr/bin/env node
import { createWriteStream, fstatSync } from 'node:fs';
import { main } from './main.js';

// Where stdout is a file, `process.stdout` takes a write that a full disk has cut short for a whole one.
const stdout = fstatSync(1).isFile() ? createWriteStream('', { fd: 1, autoClose: false }) : process.stdout;
process.exitCode = await main(process.argv.slice(2), { stdout, stderr: process.stderr });
