import { Download, FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../widgets/Button';
import { Menu } from '../../widgets/Menu';
import { useShownResult } from '../shown-result';
import { chooseOutputs, DOWNLOADS, downloadShownResult } from './output-actions';

/** For the end of the results' tab bar. */
export function OutputButtons(): ReactElement {
  const canDownload = useShownResult(({ result, live }) => !live && Boolean(result?.store.size));
  return (
    <>
      <IconButton icon={FolderOpen} label="Open outputs" onPress={chooseOutputs} />
      <Menu
        entries={DOWNLOADS.map(([kind, label, hint]) => ({
          label,
          hint,
          onSelect: () => downloadShownResult(kind, label),
        }))}
      >
        <IconButton icon={Download} label="Download results" isDisabled={!canDownload} />
      </Menu>
    </>
  );
}
