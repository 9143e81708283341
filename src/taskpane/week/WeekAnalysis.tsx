import { Field, Input, Select } from '@fluentui/react-components';
import { type ReactElement, useMemo, useState } from 'react';
import { linesOf, type WeekLine } from '../../present/week/week';
import { ItemChart } from '../chart/ItemChart';
import { useLayout } from '../theme';
import { Offer } from '../views/Offer';
import type { LiveWeek } from './use-week';
import { WeekActions } from './week-actions';

interface Props {
  readonly shown: NonNullable<LiveWeek['shown']>;
  readonly actions: WeekActions;
  /** The key of the line to chart. Without one, it is the most urgent. */
  readonly item: string | undefined;
  readonly onItem: (key: string) => void;
}

/** A longer list is searched. */
const MOST_OPTIONS = 100;

const titleOf = ({ key, description }: WeekLine): string => (description ? `${key}: ${description}` : key);

export function WeekAnalysis({ shown: { saved, run, week }, actions, item, onItem }: Props): ReactElement {
  const layout = useLayout();
  const [search, setSearch] = useState('');
  const lines = useMemo(() => (week ? linesOf(week) : []), [week]);
  if (!run) return <p className={layout.quiet}>This needs orders that are up to date. See the Plan tab.</p>;
  const matches = lines.filter((each) => titleOf(each).toLowerCase().includes(search.trim().toLowerCase()));
  const line = matches.find(({ key }) => key === item) ?? matches[0];
  const options = line ? [...new Set([...matches.slice(0, MOST_OPTIONS), line])] : [];
  return (
    <div className={layout.stack}>
      {lines.length > MOST_OPTIONS && (
        <Field label="Find an item" hint={line ? undefined : 'No item has that in its name or description.'}>
          <Input type="search" value={search} onChange={(_, { value }) => setSearch(value)} />
        </Field>
      )}
      {line && (
        <>
          <Field label="Item">
            <Select className={layout.select} value={line.key} onChange={(_, { value }) => onItem(value)}>
              {options.map((each) => (
                <option key={each.key} value={each.key}>
                  {titleOf(each)}
                </option>
              ))}
            </Select>
          </Field>
          <ItemChart plan={run.plan} line={line} setup={saved.setup} onChange={(setup) => actions.refresh({ setup })} />
        </>
      )}
      <Offer
        title="Live orders"
        about="The same orders as one ORDERS formula, which follows your cells. It cannot be sorted, and Excel on the web refuses it over a large history."
        verb="Build"
        enabled={Boolean(saved.setup.tables.items)}
        onAccept={() => actions.addLiveSheet()}
      />
    </div>
  );
}
