import type { ReactElement } from 'react';
import { useLayout } from '../theme';
import { Offer } from './Offer';

interface Props {
  readonly ready: boolean;
  /** The sheet of a planned list, where that is what is handed off. */
  readonly list?: string;
  readonly onHandOff: (valuesOnly: boolean) => void;
}

export function HandOffView({ ready, list, onHandOff }: Props): ReactElement {
  const layout = useLayout();
  return (
    <div className={layout.stack}>
      <p className={layout.quiet}>
        {ready
          ? 'SSCM formulas show #NAME? for anyone without the add-in. Send one of these instead. Each is a new file; this workbook stays as it is.'
          : 'These need inputs that can be solved. Start on the Plan tab.'}
      </p>
      <Offer
        title="Live workbook"
        about={
          list
            ? `A summary of "${list}", and every row with its policy costed in plain formulas.`
            : 'A one-page summary, editable inputs and real Data Tables. It re-optimises with plain formulas in Excel 2016 or later, and checks its own answer.'
        }
        verb="Create"
        enabled={ready}
        onAccept={() => onHandOff(false)}
      />
      <Offer
        title="Values-only copy"
        about="The same summary, inputs and charts as a frozen record, with no formulas."
        verb="Create"
        enabled={ready}
        onAccept={() => onHandOff(true)}
      />
    </div>
  );
}
