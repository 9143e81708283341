import {
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarBody,
  MessageBarTitle,
  tokens,
} from '@fluentui/react-components';
import { type ReactElement, useMemo } from 'react';
import { compare } from '../../analysis/compare';
import { sweep } from '../../library/analysis';
import { failed } from '../../model/errors';
import type { Inputs } from '../../model/inputs';
import { type Model, offersDiscount, rivalOf } from '../../model/models';
import type { AnyPlan } from '../../model/outputs';
import { axisValues } from '../../present/sheets/builders/axis-values';
import type { Source } from '../../present/sheets/builders/source';
import { inCurrency, moneyPrefix } from '../../present/sheets/money';
import { amount, recommendationSentences } from '../../present/sheets/recommendation';
import { textOf } from '../../present/wording';
import type { Solved } from '../active-model';
import { Plot, type PlotData } from '../chart/Plot';
import { useLayout } from '../theme';

const useStyles = makeStyles({
  totals: {
    display: 'grid',
    gridTemplateColumns: '3fr 2fr',
    gap: '8px',
    margin: 0,
    backgroundColor: tokens.colorBrandBackground2,
  },
  total: {
    margin: 0,
    overflowWrap: 'anywhere',
    color: tokens.colorBrandForeground2,
    fontSize: tokens.fontSizeBase600,
    lineHeight: tokens.lineHeightBase600,
    fontWeight: tokens.fontWeightSemibold,
  },
  caption: { color: tokens.colorNeutralForeground2, fontSize: tokens.fontSizeBase200 },
  steps: { '& li': { paddingLeft: '10px', borderLeft: `3px solid ${tokens.colorBrandStroke2}` } },
});

type ChainSource = Source & { readonly inputs: Inputs; readonly model: Model };

const isChain = (source: Source): source is ChainSource => source.model !== 'R';

function strategyName(model: Model): string {
  return `${offersDiscount(model) ? 'Discounting' : 'Investing'} (${model})`;
}

function verdict({ inputs, model, currency }: ChainSource): string {
  const { saving } = compare(inputs)[model];
  if (failed(saving)) return `${strategyName(rivalOf(model))} cannot be compared. ${saving.message}`;
  if (Math.abs(saving) < 0.005) return 'The two strategies cost the same.';
  const [winner, loser] = saving > 0 ? [model, rivalOf(model)] : [rivalOf(model), model];
  return `${strategyName(winner)} saves ${moneyPrefix(currency)}${amount(Math.abs(saving))} a year over ${strategyName(loser).replace(/^./, (initial) => initial.toLowerCase())}.`;
}

function costByShipments({ inputs, model, currency }: ChainSource, plan: AnyPlan): PlotData {
  const values = axisValues(inputs, plan, 'fix_shipments', 9, 0.8);
  const comparison = compare(inputs);
  const series = [model, rivalOf(model)]
    .filter((each) => !failed(comparison[each].outcome))
    .map((each) => ({
      name: strategyName(each),
      x: values,
      y: sweep(inputs, each, { name: 'fix_shipments', values }).map((outcome) =>
        failed(outcome) ? undefined : outcome.total_cost,
      ),
    }));
  return {
    kind: 'scatter',
    title: 'Total cost by shipments',
    xTitle: 'Shipments per batch',
    yTitle: inCurrency('$/year', currency),
    xFormat: '0',
    series,
  };
}

function costByOrder({ inputs, currency }: Source, plan: AnyPlan): PlotData {
  const values = axisValues(inputs, plan, 'fix_order_quantity', 9, 0.6);
  const costs = sweep(inputs, 'R', { name: 'fix_order_quantity', values }).map((outcome) =>
    failed(outcome) ? undefined : outcome.total_cost,
  );
  return {
    kind: 'scatter',
    title: 'Total cost by order size',
    xTitle: 'Units in each order',
    yTitle: inCurrency('$/year', currency),
    series: [{ name: 'Total cost', x: values, y: costs }],
  };
}

function chartOf(source: Source, plan: AnyPlan): PlotData | undefined {
  if (isChain(source)) return costByShipments(source, plan);
  return plan.order_quantity > 0 ? costByOrder(source, plan) : undefined;
}

export function Recommendation({ source, plan, doubts, notes }: Solved): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const chart = useMemo(() => chartOf(source, plan), [source, plan]);
  const totals = {
    'Total cost a year': moneyPrefix(source.currency) + amount(plan.total_cost),
    'Tonnes a year': amount(plan.emissions),
  };
  return (
    <section className={layout.stack} aria-label="Recommendation">
      {doubts.length > 0 && (
        <MessageBar layout="multiline" intent="warning">
          <MessageBarBody className={layout.text}>
            <MessageBarTitle>This plan is in doubt.</MessageBarTitle> {textOf(doubts)}
          </MessageBarBody>
        </MessageBar>
      )}
      <dl className={mergeClasses(layout.card, styles.totals)}>
        {Object.entries(totals).map(([caption, total]) => (
          <div key={caption}>
            <dt className={styles.caption}>{caption}</dt>
            <dd className={styles.total}>{total}</dd>
          </div>
        ))}
      </dl>
      <ul className={mergeClasses(layout.list, layout.tight, styles.steps)}>
        {recommendationSentences(plan, source.model, source).map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      {notes.length > 0 && (
        <MessageBar layout="multiline" intent="info">
          <MessageBarBody className={layout.text}>{textOf(notes)}</MessageBarBody>
        </MessageBar>
      )}
      {isChain(source) && (
        <div className={layout.tight}>
          <h2 className={layout.heading}>Discount or invest?</h2>
          <p className={layout.text}>{verdict(source)}</p>
        </div>
      )}
      {chart && <Plot data={chart} />}
    </section>
  );
}
