import { Button, MessageBar, MessageBarBody } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { counted } from '../../../model/text';
import type { Review } from '../../../present/own-data/review';
import type { SupplyReading } from '../../../present/own-data/review/supply';
import type { Actions } from '../../actions';
import { useLayout } from '../../theme';
import type { OwnDataActions } from '../own-data-actions';
import { Part, Source } from './Part';

interface Props {
  readonly review: Review;
  readonly supply: SupplyReading;
  readonly own: OwnDataActions;
  readonly actions: Actions;
}

/** The two tables that orders can do without. */
export function Supply({ review, supply, own, actions }: Props): ReactElement {
  const layout = useLayout();
  const { draft } = review;
  const given = (table: 'suppliers' | 'openOrders'): ReactElement | undefined => {
    const [picked, note] = [draft[table], supply[table]];
    if (!picked || !note) return undefined;
    return (
      <>
        <Source picked={picked} actions={actions} onRemove={() => own.revise({ ...draft, [table]: undefined })} />
        {note.refused ? (
          <MessageBar layout="multiline" intent="warning">
            <MessageBarBody className={layout.text}>{note.text}</MessageBarBody>
          </MessageBar>
        ) : (
          <p className={layout.text}>{note.text}</p>
        )}
      </>
    );
  };
  const count = supply.names.length;
  return (
    <>
      <Part title="Suppliers">
        {given('suppliers') ??
          (count === 0 ? (
            <p className={layout.quiet}>
              If a column of your items names the supplier, say so above. Each then gets an order of its own.
            </p>
          ) : (
            <>
              <p className={layout.quiet}>
                Your items name {counted(count, 'supplier')}. If you like, give their lead times, minimum values and
                freight: fill in a new table, or click a cell of your own.
              </p>
              <div className={layout.buttons}>
                <Button size="small" onClick={() => own.addSupplierSheet(review)}>
                  Make a table to fill in
                </Button>
                <Button size="small" onClick={() => own.addSelection(draft, 'suppliers')}>
                  Add my suppliers
                </Button>
              </div>
            </>
          ))}
      </Part>
      <Part title="Open orders">
        {given('openOrders') ?? (
          <>
            <p className={layout.quiet}>
              Do you have a table of orders still to come, with item, quantity and due date? Click a cell of it.
            </p>
            <Button size="small" onClick={() => own.addSelection(draft, 'openOrders')}>
              Add my open orders
            </Button>
          </>
        )}
      </Part>
    </>
  );
}
