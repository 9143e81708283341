import type { ReactElement } from 'react';
import { apartSheet } from '../../present/sheets/builders/apart';
import { carbonSheet } from '../../present/sheets/builders/carbon';
import { demandSheet } from '../../present/sheets/builders/demand';
import { itemsSheet } from '../../present/sheets/builders/items';
import { retailersSheet } from '../../present/sheets/builders/retailers';
import { sensitivitySheet } from '../../present/sheets/builders/sensitivity';
import { shipmentsSheet } from '../../present/sheets/builders/shipments';
import type { Source } from '../../present/sheets/builders/source';
import type { Actions, Builder } from '../actions';
import { useLayout } from '../theme';
import { GridOffer } from './GridOffer';
import { Offer } from './Offer';

interface Props {
  /** Absent while there is no model that can be solved. */
  readonly source: Source | undefined;
  readonly actions: Actions;
}

export function AnalyseView({ source, actions }: Props): ReactElement {
  const layout = useLayout();
  const bought = source?.model === 'R';
  const offer = (title: string, about: string, builder: Builder): ReactElement => (
    <Offer
      title={title}
      about={about}
      verb="Build"
      enabled={Boolean(source)}
      onAccept={() => actions.build(title, builder)}
    />
  );
  return (
    <div className={layout.stack}>
      <p className={layout.quiet}>
        {source
          ? 'Each goes on a new sheet, with live formulas that follow your inputs.'
          : 'These need inputs that can be solved. Start on the Plan tab.'}
      </p>
      {offer('Sensitivity', 'Which inputs matter most, and how the plan responds to each.', sensitivitySheet)}
      <GridOffer key={String(bought)} model={source?.model} actions={actions} />
      {!bought &&
        offer(
          'Shipments',
          'Cost, energy and emissions for each number of shipments, in all four models.',
          shipmentsSheet,
        )}
      {offer('Carbon', 'What it costs to cut emissions by 5% to 50%.', carbonSheet)}
      {offer('Demand', 'What the plan costs if demand turns out low or high.', demandSheet)}
      {offer('Items', 'A table to paste items into, solved row by row.', itemsSheet)}
      {!bought && offer('Retailers', 'One manufacturer serving several retailers in a common cycle.', retailersSheet)}
      {!bought &&
        offer('Apart or together', 'What planning together is worth, and the rebate that shares the gain.', apartSheet)}
    </div>
  );
}
