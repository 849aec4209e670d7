import type { WriteLevel } from '../../../engine/keywords/context';
import { valueError } from '../../../values/errors';
import { str } from '../../../values/repr';
import type { Value } from '../../../values/value';
import type { Services } from '../bridge/bridge';
import type { Surroundings } from '../python';

const LEVELS = new Set<Value>(['TRACE', 'DEBUG', 'INFO', 'CONSOLE', 'HTML', 'WARN', 'ERROR'] satisfies WriteLevel[]);

export function loggingServices(surroundings: Surroundings): Services {
  function report(text: string, level: 'WARN' | 'ERROR'): void {
    if (surroundings.log) surroundings.log.report({ level, text });
    else surroundings.print(`[ ${level} ] ${text}\n`, 'stderr');
  }
  return {
    log(message = '', level = 'INFO', html = false, console = null, time = null): void {
      const { run } = surroundings;
      const text = str(message);
      if (!LEVELS.has(level)) throw valueError(`Invalid log level '${str(level)}'.`);
      if (time !== null && Number.isNaN(new Date(Number(time)).getTime()))
        throw valueError(`Invalid timestamp '${str(time)}'.`);
      if (run) {
        run.context.log(text, level as WriteLevel, {
          html: html === true,
          console: console === null ? undefined : console === true,
          time: time === null ? undefined : Number(time),
        });
      } else if (level === 'WARN' || level === 'ERROR') {
        report(text, level);
      }
    },
    report(text = '', level = 'ERROR'): void {
      report(str(text), level === 'WARN' ? 'WARN' : 'ERROR');
    },
  };
}
