import {
  Button,
  Field,
  Link,
  makeStyles,
  Menu,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  Select,
  SplitButton,
  tokens,
  type MenuButtonProps,
} from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { type Model, MODELS } from '../../model/models';
import { describeModel } from '../../sheets/recommendation';
import type { Actions } from '../actions';
import type { ActiveModel } from '../active-model';
import { useLayout } from '../theme';
import { Problems } from './Problems';
import { Recommendation } from './Recommendation';

const useStyles = makeStyles({
  start: { paddingTop: '12px', borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

interface Props {
  readonly active: ActiveModel | undefined;
  readonly actions: Actions;
  readonly onModel: (model: Model) => void;
}

function Start({ actions, first }: { actions: Actions; first: boolean }): ReactElement {
  const layout = useLayout();
  const size = first ? 'medium' : 'small';
  return (
    <div className={layout.buttons}>
      <Menu positioning="below-end">
        <MenuTrigger disableButtonEnhancement>
          {(trigger: MenuButtonProps) => (
            <SplitButton
              size={size}
              appearance={first ? 'primary' : 'secondary'}
              menuButton={{ ...trigger, 'aria-label': 'Choose a data set' }}
              primaryActionButton={{ onClick: () => actions.addModel('6.1') }}
            >
              Insert example
            </SplitButton>
          )}
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            <MenuItem onClick={() => actions.addModel('6.1')}>First data set (6.1)</MenuItem>
            <MenuItem onClick={() => actions.addModel('6.2')}>Second data set (6.2)</MenuItem>
          </MenuList>
        </MenuPopover>
      </Menu>
      <Button size={size} onClick={() => actions.addModel('new')}>
        New model
      </Button>
      <Button size={size} onClick={() => actions.takeSelection()}>
        Use selected range
      </Button>
    </div>
  );
}

export function PlanView({ active, actions, onModel }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  if (!active) {
    return (
      <div className={layout.stack}>
        <h2 className={layout.heading}>Find your cheapest plan</h2>
        <p className={layout.text}>
          SSCM finds the order size, shipments, production rate and safety stock that cost a manufacturer and its
          retailer least, with defects, energy and carbon priced in.
        </p>
        <p className={layout.text}>
          Start from the example, and type your own figures over it. Everything goes on new sheets; your cells stay as
          they are.
        </p>
        <Start actions={actions} first />
      </div>
    );
  }
  const { place, model, problems, solved } = active;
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
          <Select value={model} onChange={(_, { value }) => onModel(value as Model)}>
            {MODELS.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </Select>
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
