#!/usr/bin/env node
import { join } from 'node:path';
import { createLoader, WRITE_CACHES_VARIABLE } from './code-cache';
import type * as Commands from './commands';

const loader = createLoader();
const { dispatch } = loader.load(join(__dirname, 'cli', 'commands.js')) as typeof Commands;

dispatch(process.argv.slice(2)).then((code) => {
  if (process.env[WRITE_CACHES_VARIABLE]) loader.writeCaches();
  // A prompt that timed out would keep the process alive. The empty writes wait for what is still on its way.
  process.stderr.write('', () => process.stdout.write('', () => process.exit(code)));
});
