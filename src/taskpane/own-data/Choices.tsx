import { Button, Field, Input, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { HistoryChoiceName } from '../../import/history/choices';
import type { Draft } from '../../present/own-data/draft';
import { withChoice } from '../../present/own-data/review/sales';
import { useLayout } from '../theme';

const EXAMPLES: Readonly<Record<HistoryChoiceName, string>> = {
  keep: 'Type=Sale',
  drop: 'Status=On hold',
  item: 'A heading, or none',
  date: 'A heading',
  quantity: 'A heading',
  location: 'A heading, or none',
  sign: 'positive or negative',
  dates: 'dmy, mdy or ymd',
  decimal: 'point or comma',
  last: 'keep or drop',
  factor: 'Box=24, or a heading',
};

/** The choices that a doubt or a refusal may ask for, as SALES takes them. */
export function Choices({ draft, onRevise }: { draft: Draft; onRevise: (draft: Draft) => void }): ReactElement {
  const layout = useLayout();
  const [name, setName] = useState<HistoryChoiceName>('keep');
  const [value, setValue] = useState('');
  const { choices = [] } = draft;
  const add = (): void => {
    if (value.trim()) onRevise({ ...draft, choices: withChoice(choices, [name, value.trim()]) });
    setValue('');
  };
  return (
    <details>
      <summary className={layout.text}>Choices{choices.length > 0 && ` (${choices.length})`}</summary>
      <div className={layout.tight}>
        {choices.map((choice) => (
          <div key={choice.join()} className={layout.spread}>
            <span className={layout.text}>{choice.join(': ')}</span>
            <Button
              size="small"
              aria-label={`Remove ${choice.join(': ')}`}
              onClick={() => onRevise({ ...draft, choices: choices.filter((each) => each !== choice) })}
            >
              Remove
            </Button>
          </div>
        ))}
        <Field label="Choice" size="small" orientation="horizontal">
          <Select
            className={layout.select}
            value={name}
            onChange={(_, picked) => setName(picked.value as HistoryChoiceName)}
          >
            {Object.keys(EXAMPLES).map((each) => (
              <option key={each}>{each}</option>
            ))}
          </Select>
        </Field>
        <Field label="Its value" size="small" orientation="horizontal">
          <Input
            value={value}
            placeholder={EXAMPLES[name]}
            input={{ style: { minWidth: 0, width: '100%' } }}
            onChange={(_, typed) => setValue(typed.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              // Enter would otherwise make the plan.
              event.preventDefault();
              add();
            }}
          />
        </Field>
        <Button size="small" onClick={add}>
          Add the choice
        </Button>
      </div>
    </details>
  );
}
