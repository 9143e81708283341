import { Button, Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type Cause, detailOf } from '../../../present/own-data/findings/causes';
import { grouped } from '../../../present/wording/parts';
import { useLayout } from '../../theme';

const [FIRST_SHOWN, MORE_SHOWN] = [5, 50];

const useStyles = makeStyles({
  cause: { gap: '2px', paddingLeft: '10px', borderLeft: `3px solid ${tokens.colorPaletteMarigoldBorderActive}` },
  error: { borderLeftColor: tokens.colorStatusDangerBorder2 },
  causes: { gap: '12px' },
  items: { marginBottom: '6px' },
});

interface Props<Row> {
  readonly causes: readonly Cause<Row>[];
  readonly nameOf: (row: Row) => string;
  readonly onShow: (row: Row) => void;
  /** The buttons that settle a cause, if any do. */
  readonly remedies?: (cause: Cause<Row>) => ReactNode;
}

const items = (count: number): string => `${grouped(count)} item${count === 1 ? '' : 's'}`;

function OneCause<Row>({
  cause,
  nameOf,
  onShow,
  remedies,
}: Omit<Props<Row>, 'causes'> & { cause: Cause<Row> }): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const [count, setCount] = useState(FIRST_SHOWN);
  const { title, fix, rows, isError, isUniform, example } = cause;
  const shown = rows.slice(0, count).map(({ row, issue }) => ({ row, sentence: detailOf(issue, cause) }));
  const isShared = isUniform && rows.length !== 1;
  const shared = isShared && detailOf(example, cause);
  return (
    <li className={mergeClasses(layout.tight, styles.cause, isError && styles.error)}>
      <h3 className={mergeClasses(layout.heading, layout.text)}>{title}</h3>
      {shared && <p className={layout.quiet}>{shared}</p>}
      <p className={layout.text}>{fix}</p>
      {remedies?.(cause)}
      {rows.length > 0 && (
        <details open={rows.length === 1}>
          <summary className={layout.summary}>
            {items(rows.length)}
            {isError && ', with no plan'}
          </summary>
          <ul className={mergeClasses(layout.list, layout.tight, styles.items)}>
            {shown.map(({ row, sentence }, index) => (
              <li key={index}>
                <Link className={layout.text} onClick={() => onShow(row)}>
                  {nameOf(row)}
                </Link>
                {!isShared && sentence && <p className={layout.quiet}>{sentence}</p>}
              </li>
            ))}
          </ul>
          {rows.length > FIRST_SHOWN && (
            <Button size="small" onClick={() => setCount(count < rows.length ? count + MORE_SHOWN : FIRST_SHOWN)}>
              {count < rows.length ? `Show ${Math.min(MORE_SHOWN, rows.length - count)} more` : 'Show fewer'}
            </Button>
          )}
        </details>
      )}
    </li>
  );
}

/** Each cause once, with its fix, its count and its items. Nothing where there is none. */
export function Causes<Row>({ causes, ...props }: Props<Row>): ReactElement | null {
  const layout = useLayout();
  const styles = useStyles();
  if (causes.length === 0) return null;
  const count = new Set(causes.flatMap(({ rows }) => rows.map(({ row }) => row))).size;
  return (
    <section className={layout.tight} aria-label="Doubts">
      <h2 className={layout.heading}>To check{count > 0 && `: ${items(count)}`}</h2>
      <ul className={mergeClasses(layout.list, layout.tight, styles.causes)}>
        {causes.map((cause) => (
          <OneCause key={cause.key} cause={cause} {...props} />
        ))}
      </ul>
    </section>
  );
}
