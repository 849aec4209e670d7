import { Bug } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { EmptyState } from './EmptyState';

interface BoundaryState {
  readonly failure?: string;
}

/** Keeps a fault in one part of the page from taking the rest, and the user's text, with it. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    const actions = (
      <>
        <Button onPress={() => this.setState({ failure: undefined })}>Try again</Button>
        <Button onPress={() => location.reload()}>Reload the page</Button>
      </>
    );
    return (
      <EmptyState icon={Bug} title="This part of the page failed" actions={actions}>
        {this.state.failure}
      </EmptyState>
    );
  }
}
