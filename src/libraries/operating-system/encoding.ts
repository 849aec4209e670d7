export const ENCODING_ARGUMENT = 'encoding: str = UTF-8';

/** Every host's system and console speak UTF-8. */
export function codecName(encoding: string): string {
  return /^(?:system|console)$/i.test(encoding) ? 'UTF-8' : encoding;
}
