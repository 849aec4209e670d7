#!/usr/bin/env node
import { dispatch } from './commands';

dispatch(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
