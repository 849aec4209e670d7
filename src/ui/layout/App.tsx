import type { ReactElement } from 'react';
import { ToastRegion } from '../widgets/ToastRegion';

export function App(): ReactElement {
  return <ToastRegion />;
}
