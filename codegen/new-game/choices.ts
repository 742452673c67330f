export interface GameSize {
  readonly width: number;
  readonly height: number;
}

export interface NewGameOptions {
  readonly title: string;
  readonly size?: GameSize;
}

export const DEFAULT_SIZE: GameSize = { width: 1920, height: 1080 };
