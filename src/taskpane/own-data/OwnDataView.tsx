import {
  Button,
  Field,
  Input,
  Link,
  MessageBar,
  MessageBarBody,
  Radio,
  RadioGroup,
  Select,
} from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { type Model, MODELS } from '../../model/models';
import { counted } from '../../model/text';
import type { Draft, Goal } from '../../present/own-data/draft';
import { type Review, stockColumn } from '../../present/own-data/review';
import type { Answers } from '../../present/own-data/review/questions';
import { storedAnswers } from '../../present/own-data/to-setup';
import { describeModel } from '../../present/sheets/recommendation';
import type { Actions } from '../actions';
import { useLayout } from '../theme';
import { Start } from '../views/Start';
import { ROUTES, Routes } from './Routes';
import type { OwnDataActions } from './own-data-actions';
import { Columns } from './steps/Columns';
import { Part, Source } from './steps/Part';
import { Questions } from './steps/Questions';
import { Sales } from './steps/Sales';
import { Supply } from './steps/Supply';

interface Props {
  readonly own: OwnDataActions;
  readonly actions: Actions;
}

/** The button that led here is gone, so the keyboard goes on from the new heading. */
function StepHeading({ children, onBack }: { children: string; onBack: () => void }): ReactElement {
  const layout = useLayout();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <div className={layout.spread}>
      <h2 ref={heading} tabIndex={-1} className={layout.heading} style={{ outline: 'none' }}>
        {children}
      </h2>
      <Button size="small" onClick={onBack}>
        Back
      </Button>
    </div>
  );
}

function suggestionsFrom({ goal, draft: { model, known } }: Review): string {
  if (goal === 'orders') return 'An assumed value is our suggestion. Your answers are kept for the weeks to come.';
  if (model === 'R') return 'An assumed value is our suggestion. Type your own here, or later on the sheet.';
  const origin = known ? `the sheet "${known.sheet}"` : "the paper's example, and are not your own";
  return `The assumed values come from ${origin}. Type your own here, or later on the sheet.`;
}

function ReviewForm({ review, own, actions }: Props & { review: Review }): ReactElement {
  const layout = useLayout();
  const [typedAnswers, setAnswers] = useState<Answers>({});
  const answers = { ...storedAnswers(review), ...typedAnswers };
  const [typedCurrency, setCurrency] = useState<string>();
  const { draft, goal, table, sales, supply, questions, obstacle, warning } = review;
  const currency = table?.currency ?? typedCurrency ?? draft.currency;
  const asked = useRef<HTMLDivElement>(null);
  const assumed = questions.filter(({ input, suggested }) => suggested !== undefined && answers[input] === undefined);
  const revise = (next: Draft): void => own.revise(next);
  const source = (name: 'table' | 'sales'): ReactElement => {
    const forgotten = name === 'table' ? { spec: undefined } : { choices: undefined, period: undefined };
    const remove = (): void => revise({ ...draft, ...forgotten, [name]: undefined });
    return <Source picked={draft[name]!} actions={actions} onRemove={table && sales && remove} />;
  };
  const other = (as: 'table' | 'sales', title: string, about: string, button: string): ReactElement => (
    <Part title={title}>
      <p className={layout.quiet}>{about}</p>
      <Button size="small" onClick={() => own.addSelection(draft, as)}>
        {button}
      </Button>
    </Part>
  );
  return (
    <form
      className={layout.stack}
      onSubmit={(event) => {
        event.preventDefault();
        own.plan({ ...review, draft: { ...draft, currency } }, answers);
      }}
    >
      <StepHeading onBack={() => own.show(draft.stored ? 'closed' : 'routes')}>
        {draft.stored ? 'Your tables and answers' : ROUTES[draft.route].title}
      </StepHeading>
      {sales && (
        <Part title="How your sales were read">
          {source('sales')}
          <Sales review={review} sales={sales} onRevise={revise} />
        </Part>
      )}
      {table && (
        <Part title="How your columns were read">
          {source('table')}
          {review.mismatch && (
            <MessageBar layout="multiline" intent="warning">
              <MessageBarBody className={layout.text}>{review.mismatch}</MessageBarBody>
            </MessageBar>
          )}
          <Columns review={review} columns={table.columns} onRevise={revise} />
        </Part>
      )}
      {warning && !obstacle && (
        <MessageBar layout="multiline" intent="warning">
          <MessageBarBody className={layout.text}>{warning}</MessageBarBody>
        </MessageBar>
      )}
      {!table &&
        other(
          'table',
          'Your stock',
          "This week's orders need a table of your items, with their stock. Click a cell of it. Without one, you get a steady plan: an order size and a reorder point for each item.",
          'Add my items',
        )}
      {!sales &&
        draft.model === 'R' &&
        other(
          'sales',
          'Your sales',
          'With past sales, demand is forecast, season and all. Click a cell of their table.',
          'Add my sales',
        )}
      {table && draft.model === 'R' && (
        <Part title="What to make">
          {stockColumn(table) ? (
            <RadioGroup
              aria-label="What to make"
              value={goal}
              onChange={(_, { value }) => revise({ ...draft, goal: value as Goal })}
            >
              <Radio value="orders" label="This week's orders, by supplier" />
              <Radio value="policy" label="A steady plan: an order size and a reorder point for each item" />
            </RadioGroup>
          ) : (
            <p className={layout.quiet}>
              A steady plan: an order size and a reorder point for each item. For this week's orders, say above which
              column is the stock on hand.
            </p>
          )}
        </Part>
      )}
      {supply && <Supply review={review} supply={supply} own={own} actions={actions} />}
      <Part title="What your data does not say">
        <p className={layout.quiet}>{suggestionsFrom(review)}</p>
        {draft.model !== 'R' && (
          <Field label="Model" size="small" hint={describeModel(draft.model)}>
            <Select value={draft.model} onChange={(_, { value }) => revise({ ...draft, model: value as Model })}>
              {MODELS.map((each) => (
                <option key={each}>{each}</option>
              ))}
            </Select>
          </Field>
        )}
        {!table?.currency && (
          <Field label="Currency" size="small" orientation="horizontal">
            <Input value={currency} maxLength={8} onChange={(_, { value }) => setCurrency(value.trim())} />
          </Field>
        )}
        <div ref={asked} className={layout.tight}>
          <Questions questions={questions} currency={currency} answers={answers} onAnswer={setAnswers} />
        </div>
      </Part>
      <div className={layout.pinned}>
        {obstacle && (
          <p className={layout.text} role="status">
            {obstacle}
          </p>
        )}
        {!obstacle && assumed.length > 0 && (
          <Link
            as="button"
            type="button"
            onClick={() => asked.current?.querySelector<HTMLElement>('input, select')?.focus()}
          >
            See the {counted(assumed.length, 'assumed value')}
          </Link>
        )}
        <Button type="submit" appearance="primary" disabledFocusable={Boolean(obstacle)}>
          {goal === 'orders' ? 'Make the orders' : 'Make the plan'}
        </Button>
      </div>
    </form>
  );
}

export function OwnDataView({ step, own, actions }: Props & { step: 'routes' | Review }): ReactElement {
  const layout = useLayout();
  if (step !== 'routes') return <ReviewForm review={step} own={own} actions={actions} />;
  return (
    <div className={layout.stack}>
      <StepHeading onBack={() => own.show('closed')}>Plan from my data</StepHeading>
      <Routes own={own} />
      <h2 className={layout.heading}>Or plan one item</h2>
      <Start actions={own} first={false} />
    </div>
  );
}
