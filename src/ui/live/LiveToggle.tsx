import { Zap } from 'lucide-react';
import type { ReactElement } from 'react';
import { describeShortcut } from '../commands/shortcuts';
import { Button } from '../widgets/Button';
import { Tooltip } from '../widgets/Tooltip';
import { useLive } from './live-store';
import { TOGGLE_LIVE } from './toggle-live';

export function LiveToggle(): ReactElement {
  const isOn = useLive((state) => state.isOn);
  const { shortcut, perform } = TOGGLE_LIVE;
  return (
    <Tooltip text="Run the file as you type, and show its values" shortcut={shortcut && describeShortcut(shortcut)}>
      <Button variant="quiet" icon={Zap} aria-pressed={isOn} onPress={perform}>
        Live
      </Button>
    </Tooltip>
  );
}
