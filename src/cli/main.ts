#!/usr/bin/env node
import { join } from 'node:path';
import { createLoader, saveCache } from './code-cache';
import type * as Commands from './commands';
import { tuneForShortRuns } from './v8-settings';

const loader = createLoader();
const { dispatch } = loader.load(join(__dirname, 'cli', 'commands.js')) as typeof Commands;

const words = process.argv.slice(2);
const isRun = words[0] === 'run';
const uncached = isRun ? loader.renewable() : [];

// Bytecode that was saved under other flags would be refused.
if (isRun && uncached.length === 0) tuneForShortRuns();
dispatch(words).then((code) => {
  // A run that was refused has compiled too little to be worth keeping.
  if (code === 0) uncached.forEach(saveCache);
  // A prompt that timed out would keep the process alive. The empty writes wait for what is still on its way.
  process.stderr.write('', () => process.stdout.write('', () => process.exit(code)));
});
