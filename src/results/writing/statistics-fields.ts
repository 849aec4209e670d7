import type { Statistics } from '../statistics/statistics';
import type { Totals } from '../statistics/totals';

/** One row of statistics, by the names that both output formats use. */
export type StatisticFields = { readonly label: string } & Readonly<Record<string, string | number | undefined>>;

export interface StatisticsFields {
  readonly total: StatisticFields;
  readonly suites: readonly StatisticFields[];
  readonly tags: readonly StatisticFields[];
}

function counts({ passed, failed, skipped }: Totals): Record<string, number> {
  return { pass: passed, fail: failed, skip: skipped };
}

export function statisticsFields({ total, suites, tags }: Statistics): StatisticsFields {
  return {
    total: { label: total.label, ...counts(total) },
    suites: suites.map((suite) => ({ label: suite.label, name: suite.name, id: suite.id, ...counts(suite) })),
    tags: tags.map((tag) => ({
      label: tag.label,
      doc: tag.doc || undefined,
      combined: tag.combined,
      info: tag.combined === undefined ? undefined : 'combined',
      links: tag.links.map(({ title, url }) => `${title}:${url}`).join(':::') || undefined,
      ...counts(tag),
    })),
  };
}
