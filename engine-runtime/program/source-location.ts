export interface SourceLocation {
  readonly section: string;
  readonly line: number;
}
