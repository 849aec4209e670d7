import { NOT_DOWNLOADED } from './describe-fault';
import { showToast } from './toast-store';

/** For the actions of a feature that is downloaded on first use. Once it is there, they run at once and in order. */
export function whenLoaded<Module>(load: () => Promise<Module>): (action: (module: Module) => unknown) => void {
  let loaded: Module | undefined;
  const report = (): void => showToast({ tone: 'error', message: NOT_DOWNLOADED });
  return (action) => {
    if (loaded) action(loaded);
    else
      load().then((module) => {
        loaded = module;
        action(module);
      }, report);
  };
}
