import type { WriteLevel } from '../../../engine/keywords/context';
import { str } from '../../../values/repr';
import type { Services } from '../bridge/bridge';
import type { Surroundings } from '../python';

export function loggingServices(surroundings: Surroundings): Services {
  function report(text: string, level: 'WARN' | 'ERROR'): void {
    if (surroundings.log) surroundings.log.report({ level, text });
    else surroundings.print(`[ ${level} ] ${text}\n`, 'stderr');
  }
  return {
    /** Python has checked the level. */
    log(message = '', level = 'INFO', html = false, console = null, time = null): void {
      const { run } = surroundings;
      const text = str(message);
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
