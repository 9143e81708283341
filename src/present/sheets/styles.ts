export interface Style {
  readonly bold?: boolean;
  /** In points. */
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly wrap?: boolean;
  /** Keeps text off the figures in the column before it. */
  readonly indent?: boolean;
  /** The colour of a thin line under each row. */
  readonly rule?: string;
}

export const COLORS = {
  brand: '#0F5C4D',
  brandTint: '#E3F1ED',
  ink: '#1F2A28',
  muted: '#5A6663',
  line: '#D5DDDB',
  quietFill: '#EEF0EF',
  inputFill: '#FFF8E1',
  inputInk: '#14459C',
} as const;

/** Chart series, in order. They stay apart under the common kinds of colour blindness. */
export const SERIES_COLORS = ['#0F7B66', '#E08A1E', '#3B6FB6', '#B5477E', '#6B7280', '#56B4E9', '#8C5A2B'] as const;

/** Lowest, middle and highest. */
export const HEAT_COLORS = ['#8FD0BC', '#FFFDF5', '#F2B880'] as const;

const NAMED_STYLES = {
  title: { bold: true, size: 18, color: COLORS.brand },
  subtitle: { color: COLORS.muted },
  headline: { size: 12, color: COLORS.ink, fill: COLORS.brandTint, wrap: true },
  section: { bold: true, size: 13, color: COLORS.brand },
  header: { bold: true, color: '#FFFFFF', fill: COLORS.brand, wrap: true },
  group: { bold: true, color: COLORS.brand, fill: COLORS.brandTint },
  optionalGroup: { bold: true, color: COLORS.muted, fill: COLORS.quietFill },
  body: { color: COLORS.ink, rule: COLORS.line },
  total: { bold: true, fill: COLORS.brandTint },
  note: { size: 10, color: COLORS.muted },
  fine: { size: 9, color: COLORS.muted, wrap: true },
  input: { color: COLORS.inputInk, fill: COLORS.inputFill, align: 'right', rule: COLORS.line },
  caution: { color: '#6B4400', fill: '#FFEFD6' },
  good: { color: '#0B5A2B', fill: '#DFF3E4' },
  bad: { bold: true, color: '#9C1C1C', fill: '#FDE4E4' },
  /** These two set the same properties, so either undoes the other when a cell is written again. */
  urgent: { color: '#9C1C1C', fill: '#FDE4E4' },
  calm: { color: COLORS.ink, fill: '#FFFFFF' },
  alert: { bold: true, color: '#9C1C1C' },
  left: { align: 'left' },
  indented: { align: 'left', indent: true },
  center: { align: 'center' },
  right: { align: 'right' },
  wrap: { wrap: true },
  figure: { bold: true, size: 16, color: COLORS.brand, align: 'left' },
} as const satisfies Record<string, Style>;

export type StyleName = keyof typeof NAMED_STYLES;

/** Every host centres cells vertically and hides gridlines. */
export const STYLES: Readonly<Record<StyleName, Style>> = NAMED_STYLES;
