/** The environment holds only text, so which of its values are secrets is remembered beside it. */
import type { Variables } from './variables';

export function markAsSecret(name: string, { environment: { host, secretsInEnvironment } }: Variables): void {
  const value = host.environment.get(name);
  if (value) secretsInEnvironment.set(name, value);
}

/** True until the variable gets a value that no longer has the secret in it. */
export function holdsSecret(name: string, { environment: { host, secretsInEnvironment } }: Variables): boolean {
  const secret = secretsInEnvironment.get(name);
  return secret !== undefined && host.environment.get(name)?.includes(secret) === true;
}
