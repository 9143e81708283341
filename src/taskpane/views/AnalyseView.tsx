import { Button, Field, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { INPUTS } from '../../model/inputs';
import type { Model } from '../../model/models';
import { OUTPUTS } from '../../model/outputs';
import { carbonSheet } from '../../sheets/builders/carbon';
import { demandSheet } from '../../sheets/builders/demand';
import { COST_SURFACE, type GridChoice, gridSheet } from '../../sheets/builders/grid';
import { itemsSheet } from '../../sheets/builders/items';
import { sensitivitySheet } from '../../sheets/builders/sensitivity';
import { shipmentsSheet } from '../../sheets/builders/shipments';
import type { Actions, Builder } from '../actions';
import { useLayout } from '../theme';
import { Offer } from './Offer';

const FIRST_GRID: GridChoice = { rows: 'emission_price', columns: 'ordering_cost', output: 'total_cost' };

interface Props {
  /** Absent while there is no model that can be solved. */
  readonly model: Model | undefined;
  readonly actions: Actions;
}

function GridOffer({ model, actions }: Props): ReactElement {
  const layout = useLayout();
  const [choice, setChoice] = useState(FIRST_GRID);
  const clash = choice.rows === choice.columns;
  const build = (chosen: GridChoice): void =>
    actions.build('What-if grid', (name, source) => gridSheet(name, source, chosen));
  const picker = (
    label: string,
    key: keyof GridChoice,
    options: readonly { name: string; label: string }[],
  ): ReactElement => (
    <Field
      label={label}
      size="small"
      validationMessage={clash && key === 'columns' ? 'Choose two different inputs.' : undefined}
    >
      <Select
        className={layout.select}
        value={choice[key]}
        onChange={(_, { value }) => setChoice({ ...choice, [key]: value })}
      >
        {options.map((option) => (
          <option key={option.name} value={option.name}>
            {option.label}
          </option>
        ))}
      </Select>
    </Field>
  );
  return (
    <Offer
      title="What-if grid"
      about="Any result over any two inputs, as a heat map."
      verb="Build"
      enabled={Boolean(model) && !clash}
      onAccept={() => build(choice)}
    >
      {picker('Down the rows', 'rows', INPUTS)}
      {picker('Across the columns', 'columns', INPUTS)}
      {picker(
        'Result',
        'output',
        OUTPUTS.filter(({ name }) => name !== 'notes'),
      )}
      <Button size="small" disabled={!model} onClick={() => build(COST_SURFACE)}>
        Preset: cost over order size and rate
      </Button>
    </Offer>
  );
}

export function AnalyseView({ model, actions }: Props): ReactElement {
  const layout = useLayout();
  const offer = (title: string, about: string, builder: Builder): ReactElement => (
    <Offer
      title={title}
      about={about}
      verb="Build"
      enabled={Boolean(model)}
      onAccept={() => actions.build(title, builder)}
    />
  );
  return (
    <div className={layout.stack}>
      <p className={layout.quiet}>
        {model
          ? 'Each goes on a new sheet, with live formulas that follow your inputs.'
          : 'These need inputs that can be solved. Start on the Plan tab.'}
      </p>
      {offer('Sensitivity', 'Which inputs matter most, and how the plan responds to each.', sensitivitySheet)}
      <GridOffer model={model} actions={actions} />
      {offer(
        'Shipments',
        'Cost, energy and emissions for each number of shipments, in all four models.',
        shipmentsSheet,
      )}
      {offer('Carbon', 'What it costs to cut emissions by 5% to 50%.', carbonSheet)}
      {offer('Demand', 'What the plan costs if demand turns out low or high.', demandSheet)}
      {offer('Items', 'A table to paste items into, solved row by row.', itemsSheet)}
    </div>
  );
}
