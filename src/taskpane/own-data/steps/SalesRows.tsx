// The questions about which rows are sales, and what their units are.
import { Button, Field, Input, Select } from '@fluentui/react-components';
import { type ReactElement, useMemo, useState } from 'react';
import { nameIn } from '../../../import/cell';
import type { Headed } from '../../../import/figures';
import type { HistoryChoice } from '../../../import/history/choices';
import { counted } from '../../../model/text';
import { figureIn, NOT_A_FIGURE } from '../../../present/own-data/review/questions';
import { kindsIn, type SalesReading } from '../../../present/own-data/review/sales';
import type { SalesQuestion } from '../../../present/own-data/review/sales-questions';
import { useLayout } from '../../theme';
import { Ticks } from './Ticks';

interface Props {
  readonly sales: SalesReading;
  readonly onChoose: (choice: HistoryChoice) => void;
}

export const titleOf = ({ cell, index }: Headed): string => nameIn(cell) || `Column ${index + 1}`;
const rowsWith = ({ cell }: Headed, values: readonly string[]): string => `${nameIn(cell)}=${values.join('|')}`;

function Kinds({ sales, column, why, onChoose }: Props & { column: Headed; why?: string }): ReactElement {
  const layout = useLayout();
  const kinds = useMemo(() => kindsIn(sales, column), [sales, column]);
  if (!kinds)
    return (
      <p className={layout.quiet}>
        {why} "{titleOf(column)}" has too many values to choose among.
      </p>
    );
  return (
    <Ticks
      question={`Which rows are sales, by "${titleOf(column)}"?`}
      why={why}
      options={kinds.map(({ value, rows, counts }) => ({
        value,
        label: `${value || 'Blank'} (${counted(rows, 'row')})`,
        isTicked: counts,
      }))}
      button="Count the ticked rows"
      needsOne
      onAnswer={(ticked) => onChoose(['keep', rowsWith(column, ticked)])}
    />
  );
}

function Factor({ unit, why, onChoose }: Pick<Props, 'onChoose'> & { unit: string; why: string }): ReactElement {
  const layout = useLayout();
  const [text, setText] = useState('');
  const factor = figureIn(text) ?? 0;
  const convert = (): void => void (factor > 0 && onChoose(['factor', `${unit}=${factor}`]));
  return (
    <div className={layout.tight}>
      <Field
        size="small"
        label={`How many units are in one "${unit}"?`}
        hint={why}
        validationMessage={text.trim() && figureIn(text) === undefined ? NOT_A_FIGURE : undefined}
      >
        <Input
          inputMode="decimal"
          value={text}
          onChange={(_, { value }) => setText(value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            // Enter would otherwise make the plan.
            event.preventDefault();
            convert();
          }}
        />
      </Field>
      <Button size="small" disabledFocusable={!(factor > 0)} onClick={convert}>
        Convert them
      </Button>
    </div>
  );
}

export function RowQuestion({
  question,
  choices,
  ...props
}: Props & { question: SalesQuestion; choices: readonly HistoryChoice[] }): ReactElement {
  const layout = useLayout();
  const { about, why, columns = [], values = [] } = question;
  const column = columns[0]!;
  if (about === 'keep') return <Kinds {...props} column={column} why={why} />;
  if (about === 'factor') {
    const open = values.find(
      (unit) => !choices.some(([name, value]) => name === 'factor' && String(value).startsWith(`${unit}=`)),
    );
    return <Factor key={open} unit={open ?? values[0]!} why={why} onChoose={props.onChoose} />;
  }
  return (
    <div className={layout.tight}>
      <p className={layout.text}>{why}</p>
      <Button size="small" onClick={() => props.onChoose(['drop', rowsWith(column, values)])}>
        Leave such rows out
      </Button>
    </div>
  );
}

/** Lets the planner choose rows by any column, unasked. */
export function RowFilter({ sales, onChoose }: Props): ReactElement | null {
  const layout = useLayout();
  const [place, setPlace] = useState('');
  const headed = sales.headings.filter(({ cell }) => typeof cell === 'string');
  const column = headed.find(({ index }) => String(index) === place);
  if (headed.length === 0) return null;
  return (
    <>
      <Field size="small" label="Count only some rows, by which column?">
        <Select className={layout.select} value={place} onChange={(_, { value }) => setPlace(value)}>
          <option value="">None</option>
          {headed.map((each) => (
            <option key={each.index} value={each.index}>
              {titleOf(each)}
            </option>
          ))}
        </Select>
      </Field>
      {column && <Kinds key={place} sales={sales} column={column} onChoose={onChoose} />}
    </>
  );
}
