import { DataError } from '../../engine/errors';
import { describeFault } from '../widgets/describe-fault';

export interface Refusal {
  /** Sentences on why an address cannot be opened. */
  readonly reason: string;
}

export function toRefusal(error: unknown): Refusal {
  return { reason: error instanceof DataError ? error.message : describeFault(error) };
}
