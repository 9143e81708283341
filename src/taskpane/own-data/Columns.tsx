import { makeStyles, mergeClasses, Select, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { type Period, PERIODS } from '../../demand/series';
import type { Role } from '../../import/table/spec';
import { isPart } from '../../import/vocabulary/parts';
import { correctionAt, type Draft, withCorrections } from '../../present/own-data/draft';
import type { ColumnReview } from '../../present/own-data/review/columns';
import { roleLabel, rolesFor, unitWording, usualUnit } from '../../present/own-data/review/roles';
import { useLayout } from '../theme';

const useStyles = makeStyles({
  column: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    alignItems: 'center',
    gap: '2px 6px',
    padding: '6px 0',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  wide: { gridColumn: '1 / -1' },
  refused: { color: tokens.colorPaletteRedForeground1 },
  summary: { cursor: 'pointer', padding: '6px 0' },
});

interface Props {
  readonly draft: Draft;
  readonly columns: readonly ColumnReview[];
  readonly onRevise: (draft: Draft) => void;
}

/** So many unused columns are folded away. */
const FOLDED_FROM = 4;

export function Columns({ draft, columns, onRevise }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const roles = rolesFor(draft.model);
  const correct = (column: number, role: Role, unit: string | undefined): void => {
    // An input has one column, so the one that had it gives it up.
    const rivals = columns.filter((rival) => rival.role === role && role !== 'text' && !isPart(role));
    const freed = rivals.map(({ index }) => ({ column: index, role: 'ignored' }) as const);
    onRevise({ ...draft, spec: withCorrections(draft.spec, [...freed, { column, role, unit }]) });
  };
  const row = ({ index, title, examples, role, period, refused, message }: ColumnReview): ReactElement => {
    const wording = unitWording(role);
    const choose = (next: Role): void => correct(index, next, usualUnit(next));
    return (
      <li key={index} className={styles.column}>
        <strong className={layout.text}>{title.replace(/_/g, ' ')}</strong>
        <Select
          size="small"
          className={layout.select}
          aria-label={`Read ${title} as`}
          value={role}
          onChange={(_, { value }) => choose(value as Role)}
        >
          {roles.map((each) => (
            <option key={each} value={each}>
              {roleLabel(each)}
            </option>
          ))}
        </Select>
        <p className={mergeClasses(layout.quiet, !wording && styles.wide)}>{examples}</p>
        {wording && (
          <Select
            size="small"
            className={layout.select}
            aria-label={`Unit of ${title}`}
            aria-invalid={refused}
            value={(!refused && period) || ''}
            onChange={(_, { value }) => correct(index, role, wording(value as Period))}
          >
            {(refused || !period) && <option value="">{refused ? 'Choose a unit' : 'as written'}</option>}
            {PERIODS.map((each) => (
              <option key={each} value={each}>
                {wording(each)}
              </option>
            ))}
          </Select>
        )}
        {message && <p className={mergeClasses(layout.quiet, styles.wide, refused && styles.refused)}>{message}</p>}
      </li>
    );
  };
  const unused = columns.filter(
    ({ index, role, message }) => role === 'ignored' && !message && !correctionAt(draft.spec, index),
  );
  const hasDemand = draft.sales ?? columns.some(({ role }) => role === 'demand');
  const folded = hasDemand && unused.length >= FOLDED_FROM ? unused : [];
  return (
    <div>
      <ul className={layout.list}>{columns.filter((column) => !folded.includes(column)).map(row)}</ul>
      {folded.length > 0 && (
        <details>
          <summary className={styles.summary}>{folded.length} other columns</summary>
          <ul className={layout.list}>{folded.map(row)}</ul>
        </details>
      )}
    </div>
  );
}
