import { Component, type ReactNode, Suspense } from 'react';

/** Shows the plain form while the rich one loads, and for good if that fails to load or to draw. */
export class OrPlain extends Component<{ plain: ReactNode; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    const { plain, children } = this.props;
    return this.state.failed ? plain : <Suspense fallback={plain}>{children}</Suspense>;
  }
}
