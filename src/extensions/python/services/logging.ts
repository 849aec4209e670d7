import type { WriteLevel } from '../../../engine/keywords/context';
import { str } from '../../../values/repr';
import type { Services } from '../bridge/bridge';
import type { Surroundings } from '../python';

export function loggingServices(surroundings: Surroundings): Services {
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
        surroundings.print(`[ ${level} ] ${text}\n`, 'stderr');
      }
    },
    report(text = '', level = 'ERROR'): void {
      const problem = { level: level === 'WARN' ? 'WARN' : 'ERROR', text: str(text) } as const;
      if (surroundings.run) surroundings.run.log.report(problem);
      else surroundings.print(`[ ${problem.level} ] ${problem.text}\n`, 'stderr');
    },
  };
}
