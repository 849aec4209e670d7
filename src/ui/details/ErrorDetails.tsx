import type { ReactElement } from 'react';
import type { LogMessage } from '../../results/events';
import type { ResultStore } from '../../results/store/result-store';
import { plural } from '../../text/wording';
import { goToRow } from '../log/log-store';
import { locationOfItem } from '../log/model/items';
import { plainText, titleOf } from '../log/model/labels';
import { formatCount, formatDateTime } from '../outputs/format';
import { LinkButton } from '../widgets/LinkButton';
import { DetailsFrame } from './DetailsFrame';
import { FactList } from './Facts';
import { MessageBox } from './Messages';
import { SourceLine } from './SourceLine';

function asText(error: LogMessage): string {
  return `[ ${error.level} ] ${plainText(error)}`;
}

export function ErrorDetails({
  store,
  index,
}: {
  readonly store: ResultStore;
  readonly index: number;
}): ReactElement | undefined {
  const error = store.errors[index];
  if (!error) return undefined;
  const isWarning = error.level === 'WARN';
  const origin = store.isMessage(error.row) && (
    <LinkButton onPress={() => goToRow(error.row)}>{titleOf(store, store.parent(error.row))}</LinkButton>
  );
  return (
    <DetailsFrame
      status={isWarning ? 'WARN' : 'FAIL'}
      title={isWarning ? 'Warning' : 'Error'}
      asText={() => asText(error)}
    >
      <MessageBox message={error} tone={error.level} />
      <SourceLine location={locationOfItem(store, { kind: 'error', index })} />
      <FactList
        facts={[
          ['Logged by', origin],
          ['Logged', error.time !== undefined && formatDateTime(error.time)],
        ]}
      />
    </DetailsFrame>
  );
}

export function ErrorsDetails({ store: { errors } }: { readonly store: ResultStore }): ReactElement {
  const warnings = errors.filter((error) => error.level === 'WARN').length;
  const others = errors.length - warnings;
  return (
    <DetailsFrame status="WARN" title="Execution errors" asText={() => errors.map(asText).join('\n')}>
      <div>
        {formatCount(others)} error{plural(others)} and {formatCount(warnings)} warning{plural(warnings)} were reported.
        They do not fail a test by themselves, but often explain why one failed.
      </div>
    </DetailsFrame>
  );
}
