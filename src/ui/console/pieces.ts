import type { Span } from './transcript';

/** What has to give way in a pane that is narrower than the console: a rule, or the padded name before a status. */
export interface Piece extends Span {
  readonly part?: 'rule' | 'name';
}

const RULE = /^(={20,}|-{20,})$/m;
const BEFORE_STATUS = '| ';

export function piecesOf(spans: readonly Span[]): Piece[] {
  return spans.flatMap((span, index): Piece[] => {
    if (spans[index + 1]?.text === BEFORE_STATUS && !span.text.includes('\n')) return [{ ...span, part: 'name' }];
    return span.text.split(RULE).map((text, at) => ({ ...span, text, part: at % 2 === 1 ? 'rule' : undefined }));
  });
}
