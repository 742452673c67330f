import mark from "./logo.svg";

export function Logo({ size = 26 }: { size?: number }) {
  return <img src={mark} width={size} height={size} alt="" />;
}
