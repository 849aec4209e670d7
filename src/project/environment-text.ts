import { DataError } from '../engine/errors';
import type { RunSettings } from './project';

type Environment = RunSettings['environment'];

/** Reads `NAME=value` lines, as pasted from a shell or a .env file. Throws a DataError that names a bad line. */
export function parseEnvironment(text: string): Environment {
  return text.split(/\r?\n/).flatMap((line, index) => {
    if (/^\s*(#|$)/.test(line)) return [];
    const [, name, value] = /^\s*(?:export\s+)?([^\s=]+)\s*=(.*)$/s.exec(line) ?? [];
    if (name === undefined || value === undefined) throw new DataError(`Line ${index + 1} is not NAME=value.`);
    return [[name, unquote(value.trim())] as const];
  });
}

export function formatEnvironment(environment: Environment): string {
  return environment
    .map(([name, value]) => `${name}=${unquote(value.trim()) === value ? value : `"${value}"`}`)
    .join('\n');
}

function unquote(value: string): string {
  return /^(["']).*\1$/s.test(value) ? value.slice(1, -1) : value;
}
