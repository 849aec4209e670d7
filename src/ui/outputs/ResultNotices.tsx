import type { ReactElement } from 'react';
import { Notice } from '../widgets/Notice';
import type { ShownResult } from './shown-result';

export function ResultNotices({ result }: { readonly result: ShownResult }): ReactElement | undefined {
  return result.notices?.length ? <Notice tone="warning">{result.notices.join('\n')}</Notice> : undefined;
}
