import type { ReactElement } from 'react';
import { LIMIT_WORDS } from '../../present/own-data/sheets/limit';
import { useLayout } from '../theme';
import { Offer } from '../views/Offer';
import type { ListState } from './list';
import type { OwnDataActions } from './own-data-actions';

const ABOUT = {
  stock_value: 'The cheapest plan that ties up less money in stock, and what each budget costs.',
  emissions: 'The cheapest plan under one cap for all items, and what each cap costs.',
} as const;

function hindrance({ place, bought }: ListState): string | undefined {
  if (!bought) return 'A shared limit is for a list of bought items.';
  return (
    place.limit &&
    'This plan has a limit already. Type another amount on its sheet, or start again from the plan without one.'
  );
}

/** The analyses of a planned list. */
export function ListOffers({ list, own }: { list: ListState; own: OwnDataActions }): ReactElement {
  const layout = useLayout();
  const reason = hindrance(list);
  return (
    <div className={layout.stack}>
      <p className={layout.quiet}>{reason ?? `Each puts one limit on all items of "${list.place.plan.sheet}".`}</p>
      {(['stock_value', 'emissions'] as const).map((measure) => (
        <Offer
          key={measure}
          title={LIMIT_WORDS[measure].title}
          about={ABOUT[measure]}
          verb="Build"
          enabled={!reason}
          onAccept={() => own.shareLimit(list.place, measure)}
        />
      ))}
    </div>
  );
}
