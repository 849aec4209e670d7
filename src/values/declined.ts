import { PyError } from './errors';

/** Real Python has `feature` and the native evaluator does not, so the work must be handed to CPython. */
export class Declined extends PyError {
  constructor(readonly feature: string) {
    super('NotImplementedError', `Using ${feature} needs the full Python runtime.`);
  }
}
