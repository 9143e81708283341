import { Button, Field, Input, makeStyles, Spinner } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { OrderPlan } from '../../planning/orders/plan';
import {
  type ComingPeriod,
  isOvertyped,
  type ItemView,
  itemViewOf,
  withOwnForecast,
} from '../../present/own-data/findings/item-view';
import { figureIn, NOT_A_FIGURE } from '../../present/own-data/review/questions';
import type { Setup } from '../../present/week/setup';
import type { WeekLine } from '../../present/week/week';
import { inBackground } from '../long-work';
import { useLayout } from '../theme';
import { useBackground } from '../use-background';
import { ItemPlot } from './ItemPlot';

const useStyles = makeStyles({
  periods: { display: 'grid', gridTemplateColumns: 'repeat(3, minmax(0, 1fr))', alignItems: 'start', gap: '4px 6px' },
});

interface Props {
  readonly plan: OrderPlan;
  readonly line: WeekLine;
  readonly setup: Setup;
  readonly onChange: (setup: Setup) => void;
}

const asTyped = (units: number): string => String(Number(units.toFixed(units < 10 ? 1 : 0)));

function OwnForecast({
  view: { coming, period },
  line,
  setup,
  onChange,
}: Omit<Props, 'plan'> & { view: ItemView }): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const [typed, setTyped] = useState<Readonly<Record<string, string>>>({});
  // An item with no plan may lack only a forecast, so its form starts open.
  const [startsOpen] = useState(line.status === 'no plan');
  const own = coming.filter((each) => isOvertyped(setup, line.item, each));
  const isFaulty = (text: string = ''): boolean => text.trim() !== '' && figureIn(text) === undefined;
  const hasFault = Object.values(typed).some(isFaulty);
  const change = (periods: readonly ComingPeriod[], figureOf: (period: ComingPeriod) => number | undefined): void => {
    onChange(withOwnForecast(setup, line.item, new Map(periods.map((each) => [each, figureOf(each)]))));
  };
  const edited = coming.filter(({ label }) => label in typed);
  return (
    <details open={startsOpen}>
      <summary className={layout.summary}>
        Overtype the forecast{own.length > 0 && ` (${own.length} of your own)`}
      </summary>
      <form
        className={layout.tight}
        onSubmit={(event) => {
          event.preventDefault();
          if (!hasFault && edited.length > 0) change(edited, ({ label }) => figureIn(typed[label]!));
        }}
      >
        <p className={layout.quiet}>Type the units that you expect in any {period}. A blank keeps SSCM's forecast.</p>
        <div className={styles.periods}>
          {coming.map((each) => (
            <Field
              key={each.label}
              size="small"
              label={each.label}
              validationState={isFaulty(typed[each.label]) ? 'error' : 'none'}
            >
              <Input
                inputMode="decimal"
                input={{ style: { minWidth: 0, width: '100%' } }}
                placeholder={asTyped(each.parts.reduce((sum, { units }) => sum + units, 0))}
                value={typed[each.label] ?? (own.includes(each) ? asTyped(each.units) : '')}
                onChange={(_, { value }) => setTyped({ ...typed, [each.label]: value })}
              />
            </Field>
          ))}
        </div>
        <p className={layout.text} role="status">
          {hasFault && NOT_A_FIGURE}
        </p>
        <div className={layout.buttons}>
          <Button type="submit" size="small" appearance="primary" disabledFocusable={hasFault || edited.length === 0}>
            Use my forecast
          </Button>
          <Button
            size="small"
            disabledFocusable={own.length === 0}
            onClick={() => {
              setTyped({});
              change(coming, () => undefined);
            }}
          >
            Back to SSCM's
          </Button>
        </div>
      </form>
    </details>
  );
}

function OneItem({ plan, ...props }: Props): ReactElement {
  const layout = useLayout();
  const { line } = props;
  const { result: view, error } = useBackground(
    (signal) => inBackground(itemViewOf(plan, line), signal),
    [plan, line.quantity],
  );
  if (error) return <p className={layout.text}>There is no chart. {error}</p>;
  if (!view) return <Spinner size="extra-tiny" label="Drawing the chart…" />;
  return (
    <section className={layout.tight} aria-label={`Chart of ${line.key}`}>
      <ItemPlot view={view} />
      <p className={layout.text}>{line.status === 'no plan' ? `It has no plan. ${line.reason}` : line.reason}</p>
      {line.quantity !== line.suggested && (
        <p className={layout.quiet}>
          Today's order is your own. The later ones are drawn as if it were the suggested {line.suggested}.
        </p>
      )}
      {!plan.forecast?.calendar && (
        <p className={layout.quiet}>Only a forecast from sales with dates can be overtyped.</p>
      )}
      {Boolean(view.coming[0]?.parts.length) && <OwnForecast view={view} {...props} />}
    </section>
  );
}

/** An item's past sales, its forecast and its stock ahead. The forecast can be overtyped where the sales have dates. */
export function ItemChart(props: Props): ReactElement {
  return <OneItem key={props.line.key} {...props} />;
}
