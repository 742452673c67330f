export function Backdrop({ name }: { name: string }) {
  return <span className="card-backdrop truncate">{name}</span>;
}
