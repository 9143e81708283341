import { Button, Field, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { AnyModel } from '../../model/models';
import { OUTPUT, outputsOf } from '../../model/outputs';
import { VARIABLE_INPUTS } from '../../present/sheets/builders/axis-values';
import { COST_SURFACE, type GridChoice, gridSheet } from '../../present/sheets/builders/grid';
import type { Actions } from '../actions';
import { useLayout } from '../theme';
import { Offer } from './Offer';

const CHAIN_GRID: GridChoice = { rows: 'emission_price', columns: 'ordering_cost', output: 'total_cost' };
const BOUGHT_GRID: GridChoice = { rows: 'min_service_level', columns: 'fixed_delay', output: 'total_cost' };

interface Props {
  /** Absent while there is no model that can be solved. */
  readonly model: AnyModel | undefined;
  readonly actions: Actions;
}

export function GridOffer({ model, actions }: Props): ReactElement {
  const layout = useLayout();
  const bought = model === 'R';
  const [choice, setChoice] = useState(bought ? BOUGHT_GRID : CHAIN_GRID);
  const inputs = VARIABLE_INPUTS.filter(({ models, usedBy }) => (bought ? usedBy.includes('R') : models.length > 0));
  const outputs = outputsOf(model ?? 'B1').filter((name) => name !== 'notes' && name !== 'order_now');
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
      {picker('Down the rows', 'rows', inputs)}
      {picker('Across the columns', 'columns', inputs)}
      {picker(
        'Result',
        'output',
        outputs.map((name) => OUTPUT[name]),
      )}
      {!bought && (
        <Button size="small" disabled={!model} onClick={() => build(COST_SURFACE)}>
          Preset: cost over order size and rate
        </Button>
      )}
    </Offer>
  );
}
