/** log.html and report.html. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataError } from '../../engine/errors';
import type { OutputOptions } from '../../engine/options/output-options';
import { type PackedResult, type PageView, TEMPLATE_FILE } from '../../results/html/page-data';
import { fillTemplate, packResult } from '../../results/html/write-page';
import { reduceResult } from '../../results/rebot/reduce';
import { outlineInto } from '../../results/store/outline';
import { replay } from '../../results/store/replay';
import { ResultStore } from '../../results/store/result-store';

/** Gives the text of either page. What they share is made once. */
export function pageMaker(result: ResultStore, options: OutputOptions, site: string): (view: PageView) => string {
  let template: string | undefined;
  let packed: PackedResult | undefined;
  return (view) => {
    template ??= readTemplate(join(site, TEMPLATE_FILE), view);
    packed ??= packResult(shownPart(result, options), options);
    return fillTemplate(template, packed, { view, title: view === 'log' ? options.logTitle : options.reportTitle });
  };
}

/** Whoever turns the log off does not expect its content in the report. */
function shownPart(result: ResultStore, { log, removeKeywords, flattenKeywords }: OutputOptions): ResultStore {
  if (log !== undefined) return reduceResult(result, { removeKeywords, flattenKeywords });
  const outline = new ResultStore();
  replay(result, outlineInto(outline));
  return outline;
}

function readTemplate(path: string, view: PageView): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    throw new DataError(`Writing ${view} file failed: '${path}' cannot be read. Run 'npm run build' to make it.`);
  }
}
