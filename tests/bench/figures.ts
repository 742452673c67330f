export type Row = [work: string, measured: string, aim: string, holds: boolean | "skipped"];

export const figure = (value: number) =>
  Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");
export const ms = (value: number) => `${figure(value)} ms`;
export const times = (value: number) => `${figure(value)}×`;
export const within = (work: string, value: number, most: number): Row => [
  work,
  ms(value),
  ms(most),
  value <= most,
];
