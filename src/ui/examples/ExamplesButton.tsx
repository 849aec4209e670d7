import { BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { openDialog } from '../layout/layout-store';
import styles from '../run/RunControls.module.css';
import { Button } from '../widgets/Button';

export function ExamplesButton(): ReactElement {
  return (
    <Button variant="quiet" icon={BookOpen} onPress={() => openDialog({ kind: 'examples' })}>
      <span className={styles.label}>Examples</span>
    </Button>
  );
}
