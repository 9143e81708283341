// Fits, replays and backtests.
import type { Cell } from '../../import/cell';
import type { Period } from '../../demand/series';
import { counted, figure, labelOf, listOf } from '../../model/text';
import { quote } from './parts';

export const DEMAND = {
  'unknown-period': (period: Cell, periods: readonly Period[]) =>
    `The period is ${quote(period)}; it must be ${listOf(periods, 'or')}.`,
  'no-periods': () => 'The history has no periods.',
  'bad-sales': (period: Period, number: number, sales: unknown) =>
    `Sales in ${period} ${number} are ${String(sales)}; they must be a number, at least 0, or null if unknown.`,
  'bad-half-life': (months: number) =>
    `The half-life is ${months}; it must be a number of months, or 0 for equal weights.`,
  'half-life-too-short': () => 'The half-life is so short that only the last period counts. Lengthen it.',
  'too-short-to-fit': (count: number, period: Period) =>
    `The history has ${counted(count, period)} of known sales; a fit needs at least two periods.`,
  'unknown-left-out': (count: number, period: Period) => `Left out ${counted(count, period)} with unknown sales.`,
  'rising-trend': () => 'Sales show a rising trend, which a level fit lags behind.',
  'falling-trend': () => 'Sales show a falling trend, which a level fit lags behind.',
  season: () => 'Sales show a season, which a level fit does not follow.',
  'looks-new': (count: number, period: Period) =>
    `The item looks new: it sold nothing in the first ${counted(count, period)}, which count as 0.`,
  'looks-dead': (count: number, period: Period) =>
    `The item looks dead: it sold nothing in the last ${counted(count, period)}.`,
  outlier: (units: number, period: Period) =>
    `An outlier dominates: ${figure(units)} sold in one ${period}; correct it if it will not recur.`,
  'never-sold': () => 'No sales in the whole history: the item looks dead, or new.',
  'short-history': (count: number, period: Period) => `A short history: ${counted(count, period)} give a rough fit.`,

  'bad-reorder-point': (value: number) => `Reorder point is ${value}; it must be a number.`,
  'negative-policy': (name: string, value: number) => `${labelOf(name)} is ${value}; it must be a number, at least 0.`,
  'target-above-one': (value: number) => `Min fill rate is ${value}; it must be a share, at most 1.`,
  'review-too-short': () => 'The review period is too short to replay. Use 0 for stock that is watched all the time.',
  'unknown-as-zero': (count: number, period: Period) => `Unknown sales in ${counted(count, period)} were taken as 0.`,
  'waits-for-backlog': () => 'The reorder point is below 0, so orders wait for a backlog.',
  'never-orders': () => 'The order quantity is 0 or blank, so nothing is ever ordered.',
  'even-flow-flatters': (period: Period) =>
    `Lead time plus review is shorter than one period (a ${period}), so an even flow of demand flatters the policy; a finer history would be fairer.`,

  'no-target-to-test': () => 'A backtest needs a target: a Min fill rate or a Min service level.',
  'too-short-to-test': (count: number, period: Period) =>
    `The history has ${counted(count, period)}; a backtest needs at least three.`,
  'bad-hold-out': (holdOut: number, count: number, period: Period, most: number) =>
    `The number of periods to hold out is ${holdOut}; of ${counted(count, period)}, it must be a whole number from 1 to ${most}.`,
  'uneven-series': (item: string | number, count: number, period: Period, others: number) =>
    `Item ${item} has ${counted(count, period)}, and others have ${others}.`,
  'nothing-tested': (item?: string | number) =>
    `No item could be tested. ${item === undefined ? 'There are none.' : `${item}:`}`,
  'record-ends-early': () => 'Its record ends early.',
  'no-sales-to-plan-on': () => 'It sold nothing in the periods planned on.',
  'no-lead-time': () => 'There is no lead time, so orders arrive at once.',
  'backtest-flatters': (period: Period) =>
    `A lead time under one ${period} flatters these figures; a finer history would be fairer.`,
};
