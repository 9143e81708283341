import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { SalesHistory } from '../../../import/history/history';
import type { Preview } from '../../../present/own-data/review/sales';
import { roughly } from '../../chart/scale';
import { useLayout } from '../../theme';

const HEIGHT = 40;

const useStyles = makeStyles({
  figure: { margin: 0 },
  bars: {
    display: 'block',
    marginTop: '3px',
    width: '100%',
    height: `${HEIGHT}px`,
    fill: tokens.colorBrandForeground1,
  },
  table: {
    width: '100%',
    borderCollapse: 'collapse',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    '& th, & td': {
      padding: '2px 0 2px 6px',
      textAlign: 'right',
      whiteSpace: 'nowrap',
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    '& th': { fontWeight: tokens.fontWeightSemibold },
    '& th:first-child': { paddingLeft: 0, textAlign: 'left', whiteSpace: 'normal', overflowWrap: 'anywhere' },
  },
});

/** Enough of the sales as they are read for a buyer to recognise them, or to see a wrong column or sign. */
export function SalesPreview({
  history,
  preview: { period, labels, totals, top },
}: {
  history: SalesHistory;
  preview: Preview;
}): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const most = totals.reduce((highest, total) => Math.max(highest, total), 0);
  const steps = totals.map((total, index) => `V${HEIGHT * (1 - total / (most || 1))}H${index + 1}`).join('');
  const caption = `Units sold each ${period}, up to ${roughly(most)}`;
  return (
    <>
      <figure className={styles.figure}>
        <figcaption className={layout.quiet}>{caption}</figcaption>
        <svg
          className={styles.bars}
          viewBox={`0 0 ${totals.length} ${HEIGHT}`}
          preserveAspectRatio="none"
          role="img"
          aria-label={caption}
        >
          <path d={`M0 ${HEIGHT}${steps}V${HEIGHT}Z`} />
        </svg>
      </figure>
      <table className={styles.table} aria-label="The sales as they are read">
        <thead>
          <tr>
            <th scope="col">{history.items.length > top.length ? 'Top items' : 'Item'}</th>
            {labels.map((label) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
            <th scope="col">In all</th>
          </tr>
        </thead>
        <tbody>
          {top.map(({ name, latest, total }, place) => (
            <tr key={place}>
              <th scope="row">{name}</th>
              {[...latest, total].map((units, at) => (
                <td key={at}>{units === null ? 'unknown' : roughly(units)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
