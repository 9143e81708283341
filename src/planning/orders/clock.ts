// Converts between dates and the periods from today in which orders are planned.
import { MONTHS_IN, SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import { Periods, wholeDay } from '../../demand/periods';
import { type Period, PERIODS_PER_YEAR } from '../../demand/series';
import type { DraftInputs } from '../../model/inputs';
import { labelOf } from '../../model/text';
import { isWhole, Terms } from './terms';

export class Clock {
  /** How far today lies after the start of the forecast's period 0. */
  readonly offset: number;
  readonly calendar: Periods;
  private readonly firstDay: number;

  /** With no `today`, there are no dates. With no `calendar`, period 0 starts today. */
  constructor(
    readonly period: Period,
    readonly today: number | undefined,
    calendar?: Periods,
  ) {
    this.firstDay = today ?? 0;
    this.calendar = calendar ?? Periods.around(period, this.firstDay);
    this.offset = this.calendar.placeOf(this.firstDay);
  }

  timeOf(day: number): number {
    return this.calendar.placeOf(day) - this.offset;
  }

  daysUntil(time: number): number {
    if (this.today === undefined && MONTHS_IN[this.period]) return (time * 365) / PERIODS_PER_YEAR[this.period];
    return this.calendar.dayAt(this.offset + time) - this.firstDay;
  }

  /** Excel's number for the day; "" where there are no dates. */
  serialAt(time: number): number | '' {
    return this.today === undefined ? '' : wholeDay(this.today + this.daysUntil(time)) + SERIAL_OF_DAY_ZERO;
  }

  /** The first day of the period that starts so many periods from today, or else its number. */
  label(count: number): string {
    return this.today === undefined
      ? `${labelOf(this.period)} ${count + 1}`
      : this.calendar.dateAt(this.offset + count);
  }

  /** Against sales by period, 14 days are two weeks and 30 days a month. */
  termsOf(inputs: DraftInputs): Terms {
    return new Terms(inputs, PERIODS_PER_YEAR[this.period], MONTHS_IN[this.period] ? 0.02 : 0.005);
  }

  /** Against a yearly demand, times are exact: a week is a 52nd of the year, or 7 days, whichever the item counts in. */
  steadyTermsOf(inputs: DraftInputs): Terms {
    const inDays = this.period === 'week' && !isWhole(52 * (inputs.review_period || inputs.fixed_delay || 0));
    return new Terms(inputs, inDays ? 365 / 7 : PERIODS_PER_YEAR[this.period]);
  }
}

/** Steady demand is laid out in weeks, or in months where every item is reviewed by the month. */
export function steadyPeriod(list: readonly DraftInputs[]): Period {
  const isMonthly = ({ review_period = 0 }: DraftInputs): boolean => review_period > 0 && isWhole(12 * review_period);
  return list.length > 0 && list.every(isMonthly) ? 'month' : 'week';
}
