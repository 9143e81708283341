import { makeStyles, mergeClasses, Select, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Role } from '../../../import/table/spec';
import { counted } from '../../../model/text';
import { correctionAt, type Draft } from '../../../present/own-data/draft';
import type { Review } from '../../../present/own-data/review';
import { type ColumnReview, withRole } from '../../../present/own-data/review/columns';
import { menuLabel, rolesFor } from '../../../present/own-data/review/roles';
import { stoppedBy } from '../../../present/own-data/review/statuses';
import { likelyUnit, onlyUnit, unitsFor } from '../../../present/own-data/review/units';
import { useLayout } from '../../theme';
import { Ticks } from './Ticks';

const useStyles = makeStyles({
  column: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 6fr) minmax(0, 7fr)',
    alignItems: 'center',
    gap: '2px 6px',
    padding: '6px 0',
    '&:not(:first-child)': { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  },
  wide: { gridColumn: '1 / -1' },
  unit: { paddingLeft: '9px' },
  refused: { color: tokens.colorPaletteRedForeground1 },
});

interface Props {
  readonly review: Review;
  readonly columns: readonly ColumnReview[];
  readonly onRevise: (draft: Draft) => void;
}

/** Unused columns are folded away once there are this many. */
const FOLDED_FROM = 4;

export function Columns({ review: { draft, goal }, columns, onRevise }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const roles = rolesFor({ ...draft, goal });
  const options = (some: readonly Role[]): ReactElement[] =>
    some.map((each) => (
      <option key={each} value={each}>
        {menuLabel(each)}
      </option>
    ));
  const row = (column: ColumnReview): ReactElement => {
    const { index, title, heading, examples, role, likely, unit, statuses, refused, message } = column;
    const [units, only] = [unitsFor(role), statuses.length === 0 && onlyUnit(role, draft.currency)];
    const correct = (next: Role, nextUnit: string | undefined): void =>
      onRevise(withRole(draft, columns, { column: index, role: next, unit: nextUnit }));
    return (
      <li key={index} className={styles.column}>
        <strong className={layout.text}>{title.replace(/_/g, ' ')}</strong>
        <Select
          size="small"
          className={layout.select}
          aria-label={`Read ${title} as`}
          value={role}
          onChange={(_, { value }) => correct(value as Role, likelyUnit(value as Role, heading))}
        >
          <optgroup label="Likely">{options(likely)}</optgroup>
          <optgroup label="Others">{options(roles.filter((each) => !likely.includes(each)))}</optgroup>
        </Select>
        <p className={mergeClasses(layout.quiet, units.length === 0 && !only && styles.wide)}>{examples}</p>
        {units.length > 0 ? (
          <Select
            size="small"
            className={layout.select}
            aria-label={`Unit of ${title}`}
            aria-invalid={refused}
            value={(!refused && unit) || ''}
            onChange={(_, { value }) => value && correct(role, value)}
          >
            {(refused || !unit) && <option value="">{refused ? 'Choose a unit' : 'as written'}</option>}
            {units.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </Select>
        ) : (
          only && <p className={mergeClasses(layout.quiet, styles.unit)}>{only}</p>
        )}
        {message && <p className={mergeClasses(layout.quiet, styles.wide, refused && styles.refused)}>{message}</p>}
        {statuses.length > 0 && (
          <div className={styles.wide}>
            <Ticks
              question="Which of these are no longer bought?"
              options={statuses.map(({ value, items, isStopped }) => ({
                value,
                label: `${value} (${counted(items, 'item')})`,
                isTicked: isStopped,
              }))}
              button="Stop ordering the ticked ones"
              onAnswer={(ticked) => onRevise(withRole(draft, columns, stoppedBy(index, ticked)))}
            />
          </div>
        )}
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
          <summary className={layout.summary}>
            {folded.length} other columns
            {draft.sales?.at.sheet === draft.table?.at.sheet &&
              draft.sales?.at.range === draft.table?.at.range &&
              ', with the sales'}
          </summary>
          <ul className={layout.list}>{folded.map(row)}</ul>
        </details>
      )}
    </div>
  );
}
