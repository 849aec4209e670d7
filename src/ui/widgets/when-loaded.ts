import { showToast } from './toast-store';

/** For the actions of a feature that is downloaded on first use. Once it is there, they run at once and in order. */
export function whenLoaded<Module>(load: () => Promise<Module>): (action: (module: Module) => unknown) => void {
  let loaded: Module | undefined;
  const report = (): void =>
    showToast({
      tone: 'error',
      message: 'A part of Robopad could not be downloaded. Check the connection and reload.',
    });
  return (action) => {
    if (loaded) action(loaded);
    else
      load().then((module) => {
        loaded = module;
        action(module);
      }, report);
  };
}
