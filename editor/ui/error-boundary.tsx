import { CloudOff, TriangleAlert } from "lucide-react";
import { Component, type ComponentType, type ReactNode, Suspense } from "react";
import { messageOf } from "../../graph-model/index.ts";
import { Button } from "./button.tsx";
import { EmptyState, Loading } from "./content.tsx";
import { forgetFailedLoads } from "./lazy.tsx";
import { ChunkUnavailable } from "./load-chunk.ts";
import { onReconnect } from "./reconnecting.ts";
import { toastError } from "./toast.tsx";

interface ErrorBoundaryProps {
  /** For a part that has no room to say that it is loading or has failed. */
  quiet?: boolean;
  children: ReactNode;
}

interface ErrorBoundaryState {
  failure: string | null;
  isChunkUnavailable: boolean;
}

/**
 * Keeps a part that fails, or that is still loading, from taking the rest of the editor with it.
 */
export class ErrorBoundary extends Component<ErrorBoundaryProps, ErrorBoundaryState> {
  override state: ErrorBoundaryState = { failure: null, isChunkUnavailable: false };
  private stopListening = (): void => {};

  static getDerivedStateFromError(error: unknown): ErrorBoundaryState {
    return { failure: messageOf(error), isChunkUnavailable: error instanceof ChunkUnavailable };
  }

  override componentDidMount(): void {
    this.stopListening = onReconnect(() => this.state.isChunkUnavailable && this.retry());
  }

  override componentWillUnmount(): void {
    this.stopListening();
  }

  override componentDidCatch(error: unknown): void {
    forgetFailedLoads();
    if (this.props.quiet && !(error instanceof ChunkUnavailable)) toastError(error);
  }

  override render(): ReactNode {
    const { quiet, children } = this.props;
    const { failure, isChunkUnavailable } = this.state;
    if (failure === null)
      return <Suspense fallback={quiet ? null : <Loading />}>{children}</Suspense>;
    if (quiet) return null;
    const retry = <Button onClick={() => this.retry()}>Try again</Button>;
    return isChunkUnavailable ? (
      <EmptyState icon={CloudOff} title="Waiting for the server" action={retry}>
        {failure} It opens by itself when you are back.
      </EmptyState>
    ) : (
      <EmptyState icon={TriangleAlert} title="This part of the editor stopped" action={retry}>
        Your story is safe. If trying again does not help, reload the page. The cause was: {failure}
      </EmptyState>
    );
  }

  private retry(): void {
    this.setState({ failure: null, isChunkUnavailable: false });
  }
}

/** A fixed list of contributed components. */
export function ComponentList({ components }: { components: readonly ComponentType[] }) {
  return components.map((Part, index) => {
    const key = String(index);
    return (
      <ErrorBoundary key={key} quiet>
        <Part />
      </ErrorBoundary>
    );
  });
}
