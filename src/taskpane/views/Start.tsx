import {
  Button,
  Menu,
  type MenuButtonProps,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  SplitButton,
} from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Actions } from '../actions';
import { useLayout } from '../theme';

interface Props {
  readonly actions: Pick<Actions, 'addModel' | 'takeSelection'>;
  /** For a workbook that has no plan yet. */
  readonly first: boolean;
}

/** The ways to begin the plan of one item. */
export function Start({ actions, first }: Props): ReactElement {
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
      <Button size={size} onClick={() => actions.addModel('bought')}>
        Bought item
      </Button>
      <Button size={size} onClick={() => actions.addModel('new')}>
        New model
      </Button>
      <Button size={size} onClick={() => actions.takeSelection()}>
        Use selected range
      </Button>
    </div>
  );
}
