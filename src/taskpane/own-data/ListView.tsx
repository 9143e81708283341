import { Button, Link, makeStyles, mergeClasses, MessageBar, MessageBarBody, tokens } from '@fluentui/react-components';
import { type ReactElement, useEffect, useState } from 'react';
import type { Workbook } from '../../hosts/workbook';
import { OUTGROWN } from '../../present/own-data/sheets/growth';
import { amount } from '../../present/sheets/recommendation';
import { offset } from '../../present/sheets/sheet';
import { sentenceOf } from '../../present/wording';
import type { Actions } from '../actions';
import { useLayout } from '../theme';
import { messageOf } from '../use-workbook';
import { type DoubtfulRow, type ListState, readRow, replan } from './list';

const useStyles = makeStyles({
  totals: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    gap: '8px',
    margin: 0,
    '& dd': { margin: 0, fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  },
  doubt: { paddingLeft: '10px', borderLeft: `3px solid ${tokens.colorPaletteRedBorder2}` },
});

interface Props {
  readonly workbook: Workbook;
  readonly list: ListState;
  readonly actions: Actions;
}

const PAGE = 4;

function Doubts({ workbook, list, actions }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const [page, setPage] = useState(0);
  const [rows, setRows] = useState<DoubtfulRow[]>([]);
  const count = list.doubtful.length;
  const first = (page % Math.ceil(count / PAGE)) * PAGE;
  useEffect(() => {
    let isCurrent = true;
    // Where the sheet cannot be read, the pane's next refresh says so.
    Promise.all(list.doubtful.slice(first, first + PAGE).map((row) => readRow(workbook, list.place, row))).then(
      (found) => isCurrent && setRows(found),
      () => setRows([]),
    );
    return () => void (isCurrent = false);
  }, [workbook, list, first]);
  return (
    <section className={layout.tight} aria-label="Rows in doubt">
      <div className={layout.spread}>
        <h2 className={layout.heading}>
          Rows in doubt{count > PAGE && `: ${first + 1} to ${Math.min(count, first + PAGE)} of ${count}`}
        </h2>
        {count > PAGE && (
          <Button size="small" onClick={() => setPage(page + 1)}>
            Next
          </Button>
        )}
      </div>
      <ul className={mergeClasses(layout.list, layout.tight)}>
        {rows.map(({ at, name, notes }) => (
          <li key={at.range} className={styles.doubt}>
            <Link className={layout.text} onClick={() => actions.goTo(at)}>
              {name || at.range}
            </Link>
            <p className={layout.quiet}>{notes}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Failure({ workbook, list }: Props): ReactElement {
  const layout = useLayout();
  const [reason, setReason] = useState('');
  useEffect(() => {
    replan(workbook, list.place).then(
      () => setReason(''),
      (error: unknown) => setReason(messageOf(error)),
    );
  }, [workbook, list]);
  return (
    <MessageBar layout="multiline" intent="error">
      <MessageBarBody className={layout.text}>There is no plan. {reason}</MessageBarBody>
    </MessageBar>
  );
}

/** What a planned list's own sheet shows, and a way to each of its rows in doubt. */
export function ListView(props: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const { list, actions } = props;
  const { broken } = list;
  const { plan } = list.place;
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
        <Failure {...props} />
      ) : (
        <dl className={mergeClasses(layout.card, styles.totals)}>
          {list.totals.map(({ label, column, value, error }) => (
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
      {!broken && list.doubtful.length > 0 && <Doubts key={plan.sheet} {...props} />}
    </section>
  );
}
