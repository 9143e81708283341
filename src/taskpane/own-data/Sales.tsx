import { Field, MessageBar, MessageBarBody, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { type Period, PERIODS } from '../../demand/series';
import { NO_COLUMN } from '../../import/history/choices';
import type { Draft } from '../../present/own-data/draft';
import {
  SALES_HEADINGS,
  SALES_ROLES,
  type SalesReading,
  type SalesRole,
  withChoice,
} from '../../present/own-data/review/sales';
import { useLayout } from '../theme';
import { Choices } from './Choices';

interface Props {
  readonly draft: Draft;
  readonly sales: SalesReading;
  readonly onRevise: (draft: Draft) => void;
}

export function Sales({ draft, sales: { history, message, headings, columns }, onRevise }: Props): ReactElement {
  const layout = useLayout();
  const choose = (role: SalesRole, place: string): void => {
    const heading = headings[Number(place)]!;
    const isClear = heading !== '' && headings.indexOf(heading) === headings.lastIndexOf(heading);
    const column = place === '' ? NO_COLUMN : isClear ? heading : Number(place) + 1;
    const others = draft.choices?.filter(([name]) => name !== role);
    onRevise({ ...draft, choices: place === '' && role !== 'item' ? others : withChoice(others, [role, column]) });
  };
  return (
    <>
      {history && !history.issues.some(({ severity }) => severity === 'doubt') ? (
        <p className={layout.text}>{message}</p>
      ) : (
        <MessageBar layout="multiline" intent="warning">
          <MessageBarBody className={layout.text}>{message}</MessageBarBody>
        </MessageBar>
      )}
      {headings.length > 0 &&
        SALES_ROLES.map((role) => (
          <Field key={role} label={SALES_HEADINGS[role]} size="small" orientation="horizontal">
            <Select
              className={layout.select}
              value={columns[role] ?? ''}
              onChange={(_, { value }) => choose(role, value)}
            >
              <option value="">{role === 'item' ? 'None' : 'Choose a column'}</option>
              {headings.map((heading, index) => (
                <option key={index} value={index}>
                  {heading || `Column ${index + 1}`}
                </option>
              ))}
            </Select>
          </Field>
        ))}
      <Choices draft={draft} onRevise={onRevise} />
      {!draft.table && (
        <Field label="Period" size="small" orientation="horizontal">
          <Select
            className={layout.select}
            value={draft.period ?? ''}
            onChange={(_, { value }) => onRevise({ ...draft, period: (value || undefined) as Period | undefined })}
          >
            <option value="">As the dates run</option>
            {PERIODS.map((period) => (
              <option key={period}>{period}</option>
            ))}
          </Select>
        </Field>
      )}
    </>
  );
}
