import type { ReactElement } from 'react';
import { useLayout } from '../theme';
import { Offer } from '../views/Offer';
import { WeekActions } from './week-actions';

export function WeekHandOff({ actions }: { readonly actions: WeekActions }): ReactElement {
  const layout = useLayout();
  return (
    <div className={layout.stack}>
      <p className={layout.quiet}>Each is a new file, which needs no add-in. This workbook stays as it is.</p>
      <Offer
        title="Purchase orders"
        about="A page for each supplier, with the quantities that are on your sheet of orders."
        verb="Create"
        enabled
        onAccept={() => actions.purchaseOrders()}
      />
      <Offer
        title="Manager's page"
        about="This week's spend by supplier, the coming months, what will run short, what is in excess, and the verdict."
        verb="Create"
        enabled
        onAccept={() => actions.managersPage()}
      />
      <Offer
        title="Minimum and maximum"
        about="Today's levels of every item as a CSV file, for your ERP to import."
        verb="Create"
        enabled
        onAccept={() => actions.levels()}
      />
    </div>
  );
}
