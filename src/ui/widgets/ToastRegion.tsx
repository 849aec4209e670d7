import type { ReactElement } from 'react';
import { Button } from './Button';
import { Notice } from './Notice';
import styles from './ToastRegion.module.css';
import { dismissToast, type Toast, useToast } from './toast-store';

/** Where `showToast` draws. Mounted once. */
export function ToastRegion(): ReactElement {
  const toast = useToast((state) => state.toast);
  return (
    <div className={styles.region} aria-live="polite">
      {toast && <ToastView toast={toast} />}
    </div>
  );
}

function ToastView({ toast }: { readonly toast: Toast }): ReactElement {
  const { message, tone, action } = toast;
  const act = (): void => {
    dismissToast(toast);
    action?.onPress();
  };
  return (
    <Notice
      tone={tone}
      actions={action && <Button onPress={act}>{action.label}</Button>}
      onDismiss={() => dismissToast(toast)}
    >
      {message}
    </Notice>
  );
}
