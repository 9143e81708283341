import { isoDate, monthOf, MONTHS_IN, startOfMonth } from './calendar';
import type { Period } from './series';

/** Periods laid on the calendar. A place is a number of periods, with a fraction, from the start of period 0. */
export class Periods {
  private readonly months: number;
  private readonly days: number;
  private readonly firstMonth: number;

  /** `start` is the first day of period 0, and the first of a month where the periods are months or longer. */
  constructor(
    readonly period: Period,
    private readonly start: number,
  ) {
    this.months = MONTHS_IN[period] ?? 0;
    this.days = period === 'week' ? 7 : 1;
    this.firstMonth = monthOf(start);
  }

  /** The periods of which the first holds a day. */
  static around(period: Period, day: number): Periods {
    return new Periods(period, MONTHS_IN[period] ? startOfMonth(monthOf(day)) : day);
  }

  placeOf(day: number): number {
    if (!this.months) return (day - this.start) / this.days;
    const whole = Math.floor((monthOf(day) - this.firstMonth) / this.months);
    const [from, to] = [this.startOf(whole), this.startOf(whole + 1)];
    return whole + (day - from) / (to - from);
  }

  /** With the time of day as a fraction. */
  dayAt(place: number): number {
    const whole = Math.floor(place);
    const from = this.startOf(whole);
    return from + (place - whole) * (this.startOf(whole + 1) - from);
  }

  /** The day that a place falls in, such as 2027-03-01. */
  dateAt(place: number): string {
    return isoDate(wholeDay(this.dayAt(place)));
  }

  private startOf(index: number): number {
    return this.months ? startOfMonth(this.firstMonth + index * this.months) : this.start + index * this.days;
  }
}

/** A rounding error does not put a moment into the day before. */
export function wholeDay(day: number): number {
  return Math.floor(day + 1e-6);
}
