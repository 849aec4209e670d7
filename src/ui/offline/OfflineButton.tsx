import { CloudCheck, CloudDownload } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../commands/commands';
import { useMediaQuery } from '../layout/use-media-query';
import { IconButton } from '../widgets/Button';
import { useOffline } from './offline-store';

/** A phone's top bar has no room for it, and leaves it to the command palette. */
export function OfflineButton(): ReactElement | undefined {
  const isKept = useOffline(({ site }) => site === 'kept');
  if (useMediaQuery('(max-width: 760px)')) return undefined;
  return (
    <IconButton icon={isKept ? CloudCheck : CloudDownload} label="Work offline" onPress={COMMANDS.offline.perform} />
  );
}
