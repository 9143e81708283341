import { Button } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { ColumnSpec } from '../../../import/table/spec';
import { type Cause, causesOf, withCorrection } from '../../../present/own-data/findings/causes';
import { menuLabel } from '../../../present/own-data/review/roles';
import type { Setup } from '../../../present/week/setup';
import { linesOf, type Week, type WeekLine } from '../../../present/week/week';
import { inBackground } from '../../long-work';
import { useLayout } from '../../theme';
import { useBackground } from '../../use-background';
import { Causes } from './Causes';

interface Props {
  readonly week: Week;
  readonly setup: Setup;
  readonly onChange: (setup: Setup) => void;
  /** Opens the steps again. */
  readonly onEdit: () => void;
  readonly onShowItem: (line: WeekLine) => void;
}

function labelOf({ role, unit }: ColumnSpec): string {
  return role === 'ignored'
    ? 'Do not use it'
    : `Read it as ${menuLabel(role).toLowerCase()}${unit ? ` (${unit})` : ''}`;
}

/** The doubts about a week's orders. */
export function Doubts({ week, setup, onChange, onEdit, onShowItem }: Props): ReactElement {
  const layout = useLayout();
  const { result = [] } = useBackground(
    (signal) =>
      inBackground(
        causesOf(linesOf(week), ({ doubts }) => doubts),
        signal,
      ),
    [week],
  );
  const remedies = ({ corrections, isAsked }: Cause<WeekLine>): ReactNode =>
    isAsked && (
      <div className={layout.buttons}>
        {corrections.map((correction) => (
          <Button
            key={labelOf(correction)}
            size="small"
            aria-label={`${labelOf(correction)}: ${correction.heading}`}
            onClick={() => onChange(withCorrection(setup, correction))}
          >
            {labelOf(correction)}
          </Button>
        ))}
        <Button size="small" onClick={onEdit}>
          {corrections.length > 0 ? 'Something else' : 'Go to the questions'}
        </Button>
      </div>
    );
  const nameOf = ({ key, description }: WeekLine): string => `${key} ${description}`.trim();
  return <Causes causes={result} nameOf={nameOf} onShow={onShowItem} remedies={remedies} />;
}
