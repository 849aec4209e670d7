export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly unit: string;
  /** What the project holds itself to. */
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** The value below which `share` of the values lie. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length * share)] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** One after another, so that they do not compete for the processor. */
export async function repeat<Result>(count: number, measure: () => Result | Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  while (results.length < count) results.push(await measure());
  return results;
}

export function formatFigure({ label, value, unit, atMost, atLeast }: Figure): string {
  const show = (number: number): string => `${Number(number.toPrecision(3))} ${unit}`;
  const target =
    atMost !== undefined ? `at most ${show(atMost)}` : atLeast !== undefined && `at least ${show(atLeast)}`;
  const isMissed = value > (atMost ?? value) || value < (atLeast ?? value);
  return `  ${label.padEnd(62)}${show(value).padStart(12)}   ${target || ''}${isMissed ? ', MISSED' : ''}`.trimEnd();
}
