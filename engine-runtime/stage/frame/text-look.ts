export interface TextLook {
  readonly fonts: readonly string[];
  readonly size: number;
  readonly color: string;
  readonly outlines: readonly (readonly [size: number, color: string, x: number, y: number])[];
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  readonly kerning?: number;
  readonly textalign?: number;
  readonly justify?: boolean;
  readonly min_width?: number;
  readonly first_indent?: number;
  readonly rest_indent?: number;
  readonly line_spacing?: number;
  readonly line_leading?: number;
  readonly layout?: string;
  readonly vertical?: boolean;
  readonly slow_cps_multiplier?: number;
}

export interface Link {
  readonly widget: number;
  readonly hoverColor: string;
}
