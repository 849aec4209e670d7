import type { KeywordContext } from '../../engine/keywords/context';
import { listItems } from '../../text/wording';
import { PyError } from '../../values/errors';
import { str } from '../../values/repr';
import type { LogLevel } from './robopad';
import { fromScript } from './values';

const LEVELS: readonly LogLevel[] = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'HTML', 'CONSOLE'];

const CONSOLE_LEVELS: Readonly<Record<string, LogLevel>> = {
  trace: 'TRACE',
  debug: 'DEBUG',
  log: 'INFO',
  info: 'INFO',
  dir: 'INFO',
  table: 'INFO',
  warn: 'WARN',
  error: 'ERROR',
};

export function writeLog(context: KeywordContext, values: readonly unknown[], level: LogLevel): void {
  if (!LEVELS.includes(level)) {
    throw new TypeError(`Invalid log level '${level}'. Use ${listItems(LEVELS, { lastSeparator: ' or ' })}.`);
  }
  // A suite's own row holds no messages, so what is written during an import would be lost.
  const hasRow = (context.run.log.path.at(-1)?.type ?? 'SUITE') !== 'SUITE';
  context.log(() => values.map(show).join(' '), level === 'INFO' && !hasRow ? 'CONSOLE' : level);
}

/** As `Log` would show it. Logging must not fail for a value that a suite cannot hold. */
function show(value: unknown): string {
  try {
    return str(fromScript(value));
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    return `<${error.message}>`;
  }
}

/** A `console` that writes to the log. */
export function createConsole(context: KeywordContext): object {
  const methods = Object.entries(CONSOLE_LEVELS).map(([name, level]) => [
    name,
    (...values: unknown[]): void => writeLog(context, values, level),
  ]);
  return { ...console, ...Object.fromEntries(methods) };
}
