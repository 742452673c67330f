import "./transition-sketch.css";

/**
 * A small likeness of one of the engine's transitions, which plays while its row is picked out.
 * The stage plays the real one.
 */
export function TransitionSketch({ name }: { name: string }) {
  return (
    <span className="thumbnail transition-sketch" data-name={name} aria-hidden>
      <span className="sketch-old" />
      <span className="sketch-new" />
      <span className="sketch-sprite" />
    </span>
  );
}
