import { Component, type ReactNode, Suspense } from 'react';
import { describeFault } from './describe-fault';
import { showToast } from './toast-store';

interface OverlayProps {
  /** What the children are drawn for. When it changes, they get another try. */
  readonly occasion: unknown;
  readonly children: ReactNode;
}

interface OverlayState {
  readonly occasion?: unknown;
  readonly hasFailed: boolean;
}

/** For dialogs and bars, which have no room of their own in which to show a fault. The page goes on without them. */
export class OverlayBoundary extends Component<OverlayProps, OverlayState> {
  override state: OverlayState = { occasion: this.props.occasion, hasFailed: false };

  static getDerivedStateFromProps({ occasion }: OverlayProps, state: OverlayState): OverlayState {
    return occasion === state.occasion ? state : { occasion, hasFailed: false };
  }

  static getDerivedStateFromError(): Partial<OverlayState> {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    const action = { label: 'Reload the page', onPress: () => location.reload() };
    showToast({ tone: 'error', message: describeFault(error), action });
  }

  override render(): ReactNode {
    return !this.state.hasFailed && <Suspense>{this.props.children}</Suspense>;
  }
}
