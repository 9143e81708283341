import { Field, Input, Link, makeStyles, Select, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { ALL_MODELS, type AnyModel } from '../../model/models';
import { describeModel } from '../../present/sheets/recommendation';
import type { Actions } from '../actions';
import type { ActiveModel, Preferences } from '../active-model';
import type { OwnDataActions } from '../own-data/own-data-actions';
import { Routes } from '../own-data/Routes';
import { useLayout } from '../theme';
import { Problems } from './Problems';
import { Recommendation } from './Recommendation';
import { Start } from './Start';

const useStyles = makeStyles({
  start: { paddingTop: '12px', borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

interface Props {
  readonly active: ActiveModel | undefined;
  readonly actions: Actions;
  readonly own: OwnDataActions;
  readonly onPrefer: (change: Preferences) => void;
}

export function PlanView({ active, actions, own, onPrefer }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  if (!active) {
    return (
      <div className={layout.stack}>
        <h2 className={layout.heading}>Find your cheapest plan</h2>
        <p className={layout.text}>
          SSCM finds the order size, shipments, production rate and safety stock that cost a manufacturer and its
          retailer least, with defects, energy and carbon priced in. For an item that you buy, it finds how much to
          order and when.
        </p>
        <p className={layout.text}>
          Start from an example, and type your own figures over it. Everything goes on new sheets; your cells stay as
          they are.
        </p>
        <Start actions={actions} first />
        <h2 className={layout.heading}>Plan from my data</h2>
        <Routes own={own} />
      </div>
    );
  }
  const { place, model, currency, problems, solved } = active;
  return (
    <div className={layout.stack}>
      <p className={layout.quiet}>
        Inputs:{' '}
        <Link
          inline
          style={{ fontSize: 'inherit' }}
          onClick={() => actions.goTo(place.inputs)}
        >{`${place.inputs.sheet}!${place.inputs.range}`}</Link>
        {place.modelCell && `. Model ${model}: ${describeModel(model)}.`}
      </p>
      {!place.modelCell && (
        <Field label="Model" hint={describeModel(model)}>
          <Select value={model} onChange={(_, { value }) => onPrefer({ model: value as AnyModel })}>
            {ALL_MODELS.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </Select>
        </Field>
      )}
      {!place.currencyCell && (
        <Field label="Currency" orientation="horizontal" size="small">
          <Input
            key={place.inputs.sheet}
            defaultValue={currency}
            maxLength={8}
            onChange={(_, { value }) => onPrefer({ currency: value.trim() })}
          />
        </Field>
      )}
      {solved && <Recommendation {...solved} />}
      {problems.length > 0 && <Problems problems={problems} actions={actions} />}
      <div className={styles.start}>
        <Start actions={actions} first={false} />
      </div>
    </div>
  );
}
