import { Button, Checkbox, makeStyles, mergeClasses } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { useLayout } from '../../theme';

const useStyles = makeStyles({
  group: { border: 'none', margin: 0, padding: 0, minWidth: 0, '& legend': { padding: 0 } },
  options: { display: 'grid', maxHeight: '200px', overflowY: 'auto', overflowWrap: 'anywhere' },
});

interface Props {
  readonly question: string;
  readonly why?: string;
  readonly options: readonly { readonly value: string; readonly label: string; readonly isTicked: boolean }[];
  readonly button: string;
  readonly needsOne?: boolean;
  readonly onAnswer: (ticked: string[]) => void;
}

/** A question that is answered with some of a column's values. Its button also confirms the ticks that were guessed. */
export function Ticks({ question, why, options, button, needsOne, onAnswer }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const [ticks, setTicks] = useState<ReadonlyMap<string, boolean>>(new Map());
  const ticked = options.filter(({ value, isTicked }) => ticks.get(value) ?? isTicked).map(({ value }) => value);
  return (
    <fieldset className={mergeClasses(layout.tight, styles.group)}>
      <legend>{question}</legend>
      {why && <p className={layout.quiet}>{why}</p>}
      <div className={styles.options}>
        {options.map(({ value, label }) => (
          <Checkbox
            key={value}
            label={label}
            checked={ticked.includes(value)}
            onChange={(_, { checked }) => setTicks(new Map(ticks).set(value, checked === true))}
          />
        ))}
      </div>
      <Button size="small" disabledFocusable={needsOne && ticked.length === 0} onClick={() => onAnswer(ticked)}>
        {button}
      </Button>
    </fieldset>
  );
}
