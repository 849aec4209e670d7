import { sleep } from '../../../engine/task';
import { PyTuple } from '../../../values/containers/tuple';
import { str } from '../../../values/repr';
import type { Services } from '../bridge/bridge';
import type { Surroundings } from '../python';

/** The clock, the environment and the working directory, which Python shares with the engine. */
export function hostServices(surroundings: Surroundings): Services {
  const { host } = surroundings;
  const { environment, clock } = host;
  return {
    sleep: (seconds) => sleep(Number(seconds) * 1000),
    now: () => clock.now() / 1000,
    environment_names: () => new PyTuple([...environment.keys()]),
    get_environment: (name = '') => environment.get(str(name)),
    set_environment(name = '', value = null): void {
      if (value === null) environment.delete(str(name));
      else environment.set(str(name), str(value));
    },
    set_working_directory(path = ''): void {
      host.workingDirectory = str(path);
    },
    is_running: () => surroundings.run !== undefined,
    is_dry_run: () => surroundings.run?.options.dryRun === true,
  };
}
