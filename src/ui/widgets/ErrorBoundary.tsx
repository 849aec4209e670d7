import { Bug } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { describeFault, isDownloadFailure } from './describe-fault';
import { EmptyState } from './EmptyState';

interface BoundaryState {
  readonly failure?: { readonly error: unknown };
}

/** Keeps a fault in one part of the page from taking the rest, and the user's text, with it. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    const { error } = this.state.failure;
    // A failed download is remembered until the page is loaded again.
    const actions = (
      <>
        {!isDownloadFailure(error) && <Button onPress={() => this.setState({ failure: undefined })}>Try again</Button>}
        <Button onPress={() => location.reload()}>Reload the page</Button>
      </>
    );
    return (
      <EmptyState icon={Bug} title="This part of the page failed" actions={actions}>
        {describeFault(error)}
      </EmptyState>
    );
  }
}
