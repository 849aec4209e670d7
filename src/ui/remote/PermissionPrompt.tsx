import { lazy, type ReactElement, Suspense } from 'react';
import { usePermissionQuestion } from './permission-store';

const PermissionDialog = lazy(async () => ({ default: (await import('./PermissionDialog')).PermissionDialog }));

/** Shows the question of a run that wants to contact a server, while there is one. */
export function PermissionPrompt(): ReactElement {
  const open = usePermissionQuestion((state) => state.open);
  return <Suspense>{open && <PermissionDialog key={open.origin} {...open} />}</Suspense>;
}
