import { Button, mergeClasses } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Route } from '../../present/own-data/draft';
import { useLayout } from '../theme';
import type { OwnDataActions } from './own-data-actions';

export const ROUTES: Readonly<Record<Route, { readonly title: string; readonly about: string }>> = {
  history: {
    title: 'A sales history',
    about: "What you sold, and when. With your stock, it gives this week's orders.",
  },
  items: { title: 'Items that I buy', about: 'A row for each item, with its demand or its stock.' },
  retailers: { title: 'A manufacturer and its retailers', about: 'A row for each retailer, with its demand.' },
};

/** The three kinds of data that a plan can start from. */
export function Routes({ own }: { own: OwnDataActions }): ReactElement {
  const layout = useLayout();
  return (
    <>
      <p className={layout.text}>
        Click a cell of your table, or select its range. Then say what it holds. Your cells stay as they are.
      </p>
      {(Object.keys(ROUTES) as Route[]).map((route) => {
        const { title, about } = ROUTES[route];
        return (
          <div key={route} className={mergeClasses(layout.card, layout.tight)}>
            <h3 className={layout.heading}>{title}</h3>
            <p className={layout.quiet}>{about}</p>
            <div className={layout.buttons}>
              <Button
                size="small"
                appearance="primary"
                aria-label={`Use my table: ${title}`}
                onClick={() => own.start(route)}
              >
                Use my table
              </Button>
              <Button size="small" aria-label={`Try a sample: ${title}`} onClick={() => own.trySample(route)}>
                Try a sample
              </Button>
            </div>
          </div>
        );
      })}
    </>
  );
}
