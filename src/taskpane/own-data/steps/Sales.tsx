import {
  Button,
  Field,
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarBody,
  Select,
  tokens,
} from '@fluentui/react-components';
import { type ReactElement, useRef } from 'react';
import { type Period, PERIODS } from '../../../demand/series';
import { nameIn } from '../../../import/cell';
import type { Headed } from '../../../import/figures';
import { type HistoryChoice, NO_COLUMN } from '../../../import/history/choices';
import type { Draft } from '../../../present/own-data/draft';
import type { Review } from '../../../present/own-data/review';
import { SALES_ROLES, type SalesReading, type SalesRole } from '../../../present/own-data/review/sales';
import { describeChoice, SETTINGS, withChoice } from '../../../present/own-data/review/sales-questions';
import { useLayout } from '../../theme';
import { RowFilter, RowQuestion, titleOf } from './SalesRows';
import { SalesPreview } from './SalesPreview';

const useStyles = makeStyles({
  open: { paddingLeft: '10px', borderLeft: `3px solid ${tokens.colorPaletteMarigoldBorderActive}` },
});

const COLUMN_QUESTIONS: Readonly<Record<SalesRole, string>> = {
  date: 'Which column has the date of a sale?',
  item: 'Which column names the item?',
  quantity: 'Which column has the units sold?',
  location: 'Which column names the location?',
};

interface Menu {
  readonly name: SalesRole | keyof typeof SETTINGS | 'period';
  readonly question: string;
  /** "" where the reader decides. */
  readonly value: string;
  readonly options: readonly (readonly [value: string, label: string])[];
}

/** A column is named by its heading where that is clear, so that next week's export may move it. */
function choiceOf({ cell, index }: Headed, headings: readonly Headed[]): string | number {
  const isClear = typeof cell === 'string' && headings.filter((other) => other.cell === cell).length === 1;
  return isClear && cell.toLowerCase() !== NO_COLUMN ? cell : index + 1;
}

function menusFor({ draft, goal }: Review, { headings, columns, questions }: SalesReading): Menu[] {
  const chosen = (name: string): string => String(draft.choices?.find(([each]) => each === name)?.[1] ?? '');
  const columnMenu = (name: SalesRole): Menu => {
    const first = questions.find(({ about }) => about === name)?.columns ?? [];
    const isFirst = ({ index }: Headed): boolean => first.some((column) => column.index === index);
    const ordered = [
      ...headings.filter(isFirst),
      ...headings.filter((column) => !isFirst(column) && nameIn(column.cell)),
    ];
    const options = (ordered.length > 0 ? ordered : headings).map(
      (column) => [String(column.index), titleOf(column)] as const,
    );
    const value = chosen(name) === NO_COLUMN ? NO_COLUMN : chosen(name) && String(columns[name] ?? '');
    const none = name === 'item' || name === 'location' ? [[NO_COLUMN, 'None'] as const] : [];
    return { name, question: COLUMN_QUESTIONS[name], value, options: [...options, ...none] };
  };
  const settings = Object.entries(SETTINGS).map(([name, { question, answers }]): Menu => ({
    name: name as Menu['name'],
    question,
    value: chosen(name),
    options: Object.entries(answers),
  }));
  // The buyer's own forecasts are figures for the present periods.
  const mayChangePeriod =
    !draft.table || (goal === 'orders' && Object.keys(draft.stored?.forecasts ?? {}).length === 0);
  const periods = PERIODS.map((period) => [period, `By ${period}`] as const);
  const period: Menu = {
    name: 'period',
    question: 'By what period should sales be counted?',
    value: draft.period ?? '',
    options: periods,
  };
  return [
    ...(headings.length > 1 ? SALES_ROLES.map(columnMenu) : []),
    ...settings,
    ...(mayChangePeriod ? [period] : []),
  ];
}

interface Props {
  readonly review: Review;
  readonly sales: SalesReading;
  readonly onRevise: (draft: Draft) => void;
}

/** The questions that the sales raise, what was read, and under a fold every other way to read them. */
export function Sales({ review, sales, onRevise }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const { draft } = review;
  const { choices = [] } = draft;
  const { questions, headings, history, preview } = sales;
  // A question stays where it was asked once it is answered, and the keyboard with it.
  const asked = useRef(new Set<string>(choices.map(([name]) => name))).current;
  for (const { about } of questions) asked.add(about);

  const choose = (choice: HistoryChoice): void => onRevise({ ...draft, choices: withChoice(choices, choice) });
  const answer = (name: Menu['name'], value: string): void => {
    if (name === 'period') return onRevise({ ...draft, period: (value || undefined) as Period | undefined });
    if (value === '') return onRevise({ ...draft, choices: choices.filter(([each]) => each !== name) });
    const column = name in COLUMN_QUESTIONS ? headings[Number(value)] : undefined;
    choose([name, column ? choiceOf(column, headings) : value]);
  };
  const field = ({ name, question, value, options }: Menu): ReactElement => {
    const why = questions.find(({ about }) => about === name)?.why;
    const found =
      name === 'period'
        ? history?.period
        : options.find(([each]) => each === String(sales.columns[name as SalesRole]))?.[1];
    return (
      <Field
        key={name}
        size="small"
        label={question}
        hint={why}
        className={mergeClasses(why !== undefined && styles.open)}
      >
        <Select className={layout.select} value={value} onChange={(_, picked) => answer(name, picked.value)}>
          <option value="">{why ? 'Choose…' : found && !value ? `As found: ${found}` : 'As found'}</option>
          {options.map(([each, label]) => (
            <option key={each} value={each}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
    );
  };
  const menus = menusFor(review, sales);
  const isListed = (name: string): boolean => ['keep', 'drop', 'factor'].includes(name);
  return (
    <>
      {sales.warning && (
        <MessageBar layout="multiline" intent="warning">
          <MessageBarBody className={layout.text}>{sales.warning}</MessageBarBody>
        </MessageBar>
      )}
      {menus.filter(({ name }) => asked.has(name)).map(field)}
      {questions
        .filter(({ about }) => isListed(about))
        .map((question) => (
          <div key={question.why} className={styles.open}>
            <RowQuestion question={question} sales={sales} choices={choices} onChoose={choose} />
          </div>
        ))}
      {choices
        .filter(([name]) => isListed(name))
        .map((choice) => (
          <div key={choice.join()} className={layout.spread}>
            <span className={layout.text}>{describeChoice(choice)}</span>
            <Button
              size="small"
              aria-label={`Undo: ${describeChoice(choice)}`}
              onClick={() => onRevise({ ...draft, choices: choices.filter((each) => each !== choice) })}
            >
              Undo
            </Button>
          </div>
        ))}
      {history && preview && (
        <>
          <p className={layout.text}>{sales.message}</p>
          <SalesPreview history={history} preview={preview} />
        </>
      )}
      <details>
        <summary className={layout.summary}>Read the sales another way</summary>
        <div className={layout.tight}>
          {menus.filter(({ name }) => !asked.has(name)).map(field)}
          <RowFilter sales={sales} onChoose={choose} />
        </div>
      </details>
    </>
  );
}
