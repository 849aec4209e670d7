import type { ViewOptions } from '../view-options';

/** The file, beside the site's index.html, that `fillTemplate` makes log.html and report.html from. */
export const TEMPLATE_FILE = 'result-template.html';

/** The id of the script element that holds the `PageData` as JSON. */
export const DATA_ELEMENT_ID = 'robopad-result';

export const PAGE_DATA_VERSION = 1;

export type PageView = 'log' | 'report';

export interface PackedResult {
  readonly name: string;
  readonly options: ViewOptions;
  readonly notices: readonly string[];
  /** Event batches, each as its packed numbers and its UTF-8 text, both deflated and in Base64. */
  readonly batches: readonly (readonly [numbers: string, text: string])[];
}

export interface PageData extends PackedResult {
  readonly version: number;
  /** The tab that the page opens on. */
  readonly view: PageView;
}
