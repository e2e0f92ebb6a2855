'use client';

import { Component, type ReactNode } from 'react';

interface State {
  readonly failed: boolean;
}

/** Keeps the rest of the page working when one figure fails. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  state = { failed: false };

  static getDerivedStateFromError(): State {
    return { failed: true };
  }

  render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <p role="alert" className="aside">
        This figure could not be drawn. The rest of the page still works.{' '}
        <button type="button" onClick={() => this.setState({ failed: false })}>
          Try again
        </button>
      </p>
    );
  }
}
