import { TriangleAlert } from "lucide-react";
import { Component, type ComponentType, type ReactNode, Suspense } from "react";
import { messageOf } from "../../graph-model/index.ts";
import { Button, EmptyState, Loading, toastError } from "../ui/index.ts";

interface GuardedProps {
  /** For a part that has no room to say that it is loading or has failed. */
  quiet?: boolean;
  children: ReactNode;
}

/** Keeps a part that fails, or that is still loading, from taking the rest of the editor with it. */
export class Guarded extends Component<GuardedProps, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    if (this.props.quiet) toastError(error);
  }

  override render(): ReactNode {
    const { quiet, children } = this.props;
    if (this.state.failure === null) return <Suspense fallback={quiet ? null : <Loading />}>{children}</Suspense>;
    const retry = <Button onClick={() => this.setState({ failure: null })}>Try again</Button>;
    return quiet ? null : (
      <EmptyState icon={TriangleAlert} title="This part of the editor stopped" action={retry}>
        Your story is safe. If trying again does not help, reload the page. The cause was: {this.state.failure}
      </EmptyState>
    );
  }
}

/** A fixed list of contributed components. */
export function Mounted({ components }: { components: readonly ComponentType[] }) {
  return components.map((Part, index) => {
    const key = String(index);
    return (
      <Guarded key={key} quiet>
        <Part />
      </Guarded>
    );
  });
}
