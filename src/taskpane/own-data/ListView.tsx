import { Link, makeStyles, mergeClasses, MessageBar, MessageBarBody, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Workbook } from '../../hosts/workbook';
import type { ListedRow } from '../../present/own-data/findings/list-causes';
import { OUTGROWN } from '../../present/own-data/sheets/growth';
import { parseRange } from '../../present/sheets/address';
import { amount } from '../../present/sheets/recommendation';
import { offset } from '../../present/sheets/sheet';
import { sentenceOf } from '../../present/wording';
import type { Actions } from '../actions';
import { useLayout } from '../theme';
import { useBackground } from '../use-background';
import { Causes } from './findings/Causes';
import { causesIn, type ListState } from './list';

const useStyles = makeStyles({
  totals: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    gap: '8px',
    margin: 0,
    '& dd': { margin: 0, fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  },
});

interface Props {
  readonly workbook: Workbook;
  readonly list: ListState;
  readonly actions: Actions;
}

/** What a planned list's own sheet shows, and its doubts by their cause. */
export function ListView({ workbook, list, actions }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const { broken } = list;
  const { plan } = list.place;
  const { result: causes = [], error } = useBackground(
    async (signal) => (broken ? [] : causesIn(workbook, list.place, signal)),
    [list],
  );
  const show = ({ row }: ListedRow): void =>
    actions.goTo({ ...plan, range: offset(plan.range, row, 0, 1, parseRange(plan.range).columns) });
  return (
    <section className={layout.stack} aria-label="Plan of your data">
      <p className={layout.quiet}>
        Plan:{' '}
        <Link
          inline
          style={{ fontSize: 'inherit' }}
          onClick={() => actions.goTo({ ...plan, range: offset(plan.range, 0, 0) })}
        >
          {plan.sheet}
        </Link>
        .{!list.outgrown && ' It follows your cells and its assumptions.'}
      </p>
      {list.outgrown && (
        <MessageBar layout="multiline" intent="warning">
          <MessageBarBody className={layout.text}>{OUTGROWN}</MessageBarBody>
        </MessageBar>
      )}
      {broken ? (
        <MessageBar layout="multiline" intent="error">
          <MessageBarBody className={layout.text}>
            There is no plan. {sentenceOf(broken.issue)}{' '}
            <Link inline onClick={() => actions.goTo(broken.at)}>
              Go to the cell
            </Link>
          </MessageBarBody>
        </MessageBar>
      ) : list.failed ? (
        <MessageBar layout="multiline" intent="error">
          <MessageBarBody className={layout.text}>There is no plan. {error}</MessageBarBody>
        </MessageBar>
      ) : (
        <dl className={mergeClasses(layout.card, styles.totals)}>
          {list.totals
            .filter(({ column, value }) => column === 0 || value !== 0)
            .map(({ label, column, value, error }) => (
              <div key={column}>
                <dt className={layout.quiet}>{label.startsWith('#') ? 'Calculating' : label}</dt>
                <dd className={layout.text}>
                  {value === undefined
                    ? (error ?? '…')
                    : Number.isInteger(value)
                      ? value.toLocaleString('en-US')
                      : amount(value)}
                </dd>
              </div>
            ))}
        </dl>
      )}
      {error && !list.failed && <p className={layout.text}>The doubts cannot be listed. {error}</p>}
      <Causes causes={causes} nameOf={({ name }) => name} onShow={show} />
    </section>
  );
}
