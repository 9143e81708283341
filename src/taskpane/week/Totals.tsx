import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { counted } from '../../model/text';
import { moneyPrefix } from '../../present/sheets/money';
import { amount } from '../../present/sheets/recommendation';
import {
  hasSupplierNames,
  hasVehicles,
  isShort,
  supplierLabel,
  supplierTotals,
  type Week,
  type WeekSupplier,
  weekTotals,
} from '../../present/week/week';
import { useLayout } from '../theme';

const useStyles = makeStyles({
  figures: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    gap: '8px',
    margin: 0,
    '& dd': { margin: 0, fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  },
  supplier: { padding: '6px 0', borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  value: { whiteSpace: 'nowrap' },
  alarm: { color: tokens.colorPaletteRedForeground1 },
});

const SUPPLIERS_SHOWN = 6;

const money = (value: number, { currency }: Week): string => moneyPrefix(currency) + amount(value);

function Supplier({ supplier, week }: { readonly supplier: WeekSupplier; readonly week: Week }): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const { lines, value } = supplierTotals(supplier);
  const short = supplier.lines.filter(isShort).length;
  const alarms = [
    ...(short > 0 ? [`${counted(short, 'item')} will run short.`] : []),
    ...(lines > 0 && value < supplier.minimum - 0.005
      ? [`Below the minimum of ${money(supplier.minimum, week)}.`]
      : []),
  ];
  return (
    <li className={styles.supplier}>
      <div className={layout.spread}>
        <span className={layout.text}>{hasSupplierNames(week) ? supplierLabel(supplier) : 'All items'}</span>
        {value > 0 && <span className={styles.value}>{money(value, week)}</span>}
      </div>
      <p className={layout.quiet}>
        {lines > 0 ? counted(lines, 'line') : 'No order'}. <span className={styles.alarm}>{alarms.join(' ')}</span>
      </p>
    </li>
  );
}

/** Of the quantities that are on the sheet now. */
export function Totals({ week }: { readonly week: Week }): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const { lines, value, vehicles, emissions } = weekTotals(week);
  const figures = [
    ['Lines to order', lines.toLocaleString('en-US')],
    ['Value', value > 0 && money(value, week)],
    ['Vehicles', hasVehicles(week) && vehicles > 0 && vehicles.toLocaleString('en-US')],
    ['Tonnes of CO2e', emissions > 0 && amount(emissions)],
  ] as const;
  const active = week.suppliers.filter((supplier) => supplier.lines.some((line) => line.quantity > 0 || isShort(line)));
  return (
    <section className={layout.tight} aria-label="Totals">
      <dl className={styles.figures}>
        {figures.map(
          ([label, figure]) =>
            figure && (
              <div key={label}>
                <dt className={layout.quiet}>{label}</dt>
                <dd>{figure}</dd>
              </div>
            ),
        )}
      </dl>
      <ul className={layout.list}>
        {active.slice(0, SUPPLIERS_SHOWN).map((supplier) => (
          <Supplier key={supplier.name} supplier={supplier} week={week} />
        ))}
      </ul>
      {active.length > SUPPLIERS_SHOWN && (
        <p className={layout.quiet}>
          And {counted(active.length - SUPPLIERS_SHOWN, 'more supplier')}, on the sheet of totals.
        </p>
      )}
    </section>
  );
}
