import { Button, MessageBar, MessageBarBody, MessageBarTitle, Spinner } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { failed } from '../../../model/errors';
import type { OrderPlan } from '../../../planning/orders/plan';
import { judged, targetAnswer, trialOf, withHigherAim } from '../../../present/own-data/verdict';
import type { Setup } from '../../../present/week/setup';
import { percent } from '../../../present/wording/verdict';
import { inBackground } from '../../long-work';
import { useLayout } from '../../theme';
import { useBackground } from '../../use-background';

interface Props {
  readonly plan: OrderPlan;
  readonly setup: Setup;
  readonly onChange: (setup: Setup) => void;
}

/** Whether such orders would have kept their promise on the buyer's own sales. Nothing where there are none. */
export function Verdict({ plan, setup, onChange }: Props): ReactElement | null {
  const layout = useLayout();
  const { result, error, isRunning } = useBackground((signal) => inBackground(trialOf(plan), signal), [plan]);
  if (!plan.book.dataset.history) return null;
  if (isRunning)
    return (
      <Spinner size="extra-tiny" style={{ justifyContent: 'start' }} label="Testing such orders on your past sales…" />
    );
  if (error) return <p className={layout.quiet}>The orders are not tested on past sales. {error}</p>;
  const { isKept, sentences, method } = judged(result, plan, setup);
  if (!result || failed(result)) return <p className={layout.quiet}>{sentences.join(' ')}</p>;

  const answer = targetAnswer(setup, plan, result.trial);
  const aim = !isKept && result.trial.target_needed;
  return (
    <section className={layout.tight} aria-label="Test on past sales">
      <MessageBar layout="multiline" intent={isKept ? 'success' : 'error'}>
        <MessageBarBody className={layout.tight}>
          <MessageBarTitle>Test on past sales</MessageBarTitle>
          {sentences.map((sentence) => (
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
      <p className={layout.quiet}>{method}</p>
    </section>
  );
}
