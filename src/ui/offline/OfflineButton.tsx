import { CloudCheck, CloudDownload } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../commands/commands';
import { IconButton } from '../widgets/Button';
import { useOffline } from './offline-store';

export function OfflineButton(): ReactElement {
  const isKept = useOffline(({ site }) => site === 'kept');
  return (
    <IconButton icon={isKept ? CloudCheck : CloudDownload} label="Work offline" onPress={COMMANDS.offline.perform} />
  );
}
