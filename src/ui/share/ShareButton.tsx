import { Share2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../commands/commands';
import styles from '../run/RunControls.module.css';
import { Button } from '../widgets/Button';

export function ShareButton(): ReactElement {
  return (
    <Button icon={Share2} onPress={COMMANDS.share.perform}>
      <span className={styles.label}>Share</span>
    </Button>
  );
}
