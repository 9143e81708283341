import { Button, MessageBar, MessageBarBody, MessageBarTitle, Spinner } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { failed } from '../../../model/errors';
import { counted } from '../../../model/text';
import type { OrderPlan } from '../../../planning/orders/plan';
import { targetAnswer, trialOf, withHigherAim } from '../../../present/own-data/verdict';
import type { Setup } from '../../../present/week/setup';
import { percent, verdictOf, verdictOnAim } from '../../../present/wording/verdict';
import { useLayout } from '../../theme';
import { useBackground } from '../../use-background';
import { inBackground } from '../make-plan';

interface Props {
  readonly plan: OrderPlan;
  readonly setup: Setup;
  readonly onChange: (setup: Setup) => void;
}

/** Whether such orders would have kept their promise on the buyer's own sales. Nothing where there are none. */
export function Verdict({ plan, setup, onChange }: Props): ReactElement | null {
  const layout = useLayout();
  const { result, error, isRunning } = useBackground((signal) => inBackground(trialOf(plan), signal), [plan]);
  const { history, size } = plan.book.dataset;
  if (!history) return null;
  if (isRunning)
    return (
      <Spinner size="extra-tiny" style={{ justifyContent: 'start' }} label="Testing such orders on your past sales…" />
    );
  if (!result || failed(result))
    return (
      <p className={layout.quiet}>
        The orders are not tested on past sales. {error ?? result?.message ?? 'No item has a target of service.'}
      </p>
    );

  const { trial, replayed, isSample } = result;
  const answer = targetAnswer(setup, plan, trial);
  const wanted = answer?.wanted;
  const servesAim = trial.verdict === 'missed' && wanted !== undefined && trial.plan[trial.measure] >= wanted;
  const isKept = trial.verdict === 'kept' || servesAim;
  const aim = !isKept && trial.target_needed;
  const method = [
    `Replayed on the last ${counted(replayed, history.period)}, with only earlier sales known at each review.`,
    isSample && `That is for ${trial.items.length} of the ${size} items, taken at even steps.`,
    plan.hasTotals && "Each item was ordered by itself, and not on its supplier's cycle.",
  ];
  return (
    <section className={layout.tight} aria-label="Test on past sales">
      <MessageBar layout="multiline" intent={isKept ? 'success' : 'error'}>
        <MessageBarBody className={layout.tight}>
          <MessageBarTitle>Test on past sales</MessageBarTitle>
          {(servesAim ? verdictOnAim(trial, wanted) : verdictOf(trial)).map((sentence) => (
            <p key={sentence} className={layout.text}>
              {sentence}
            </p>
          ))}
          {aim && answer && (
            <Button
              size="small"
              style={{ alignSelf: 'start' }}
              onClick={() => onChange(withHigherAim(setup, answer, aim))}
            >
              Aim for {percent(aim)}
            </Button>
          )}
        </MessageBarBody>
      </MessageBar>
      <p className={layout.quiet}>{method.filter(Boolean).join(' ')}</p>
    </section>
  );
}
