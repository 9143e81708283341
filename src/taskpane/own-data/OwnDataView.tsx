import { Button, Field, Input, Link, MessageBar, MessageBarBody, Select } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { type Model, MODELS } from '../../model/models';
import { counted } from '../../model/text';
import type { Draft, Picked } from '../../present/own-data/draft';
import type { Review } from '../../present/own-data/review';
import type { Answers } from '../../present/own-data/review/questions';
import { describeModel } from '../../present/sheets/recommendation';
import type { Actions } from '../actions';
import { useLayout } from '../theme';
import { Columns } from './Columns';
import { Questions } from './Questions';
import { ROUTES, Routes } from './Routes';
import { Sales } from './Sales';
import type { OwnDataActions } from './own-data-actions';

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

function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const layout = useLayout();
  return (
    <section className={layout.tight} aria-label={title}>
      <h3 className={layout.heading}>{title}</h3>
      {children}
    </section>
  );
}

function suggestionsFrom({ model, known }: Draft): string {
  if (model === 'R') return 'An assumed value is our suggestion. Type your own here, or later on the sheet.';
  const origin = known ? `the sheet "${known.sheet}"` : "the paper's example, and are not your own";
  return `The assumed values come from ${origin}. Type your own here, or later on the sheet.`;
}

function ReviewForm({ review, own, actions }: Props & { review: Review }): ReactElement {
  const layout = useLayout();
  const [answers, setAnswers] = useState<Answers>({});
  const [typedCurrency, setCurrency] = useState<string>();
  const { draft, table, sales, questions, obstacle, warning } = review;
  const currency = table?.currency ?? typedCurrency ?? draft.currency;
  const asked = useRef<HTMLDivElement>(null);
  const assumed = questions.filter(({ input, suggested }) => suggested !== undefined && answers[input] === undefined);
  const revise = (next: Draft): void => own.revise(next);
  const source = ({ at, cells }: Picked): ReactElement => (
    <p className={layout.quiet}>
      <Link inline style={{ fontSize: 'inherit' }} onClick={() => actions.goTo(at)}>{`${at.sheet}!${at.range}`}</Link>
      {`, ${cells.length.toLocaleString('en-US')} rows`}
    </p>
  );
  const other = (as: 'table' | 'sales', about: string, button: string): ReactElement => (
    <div className={layout.tight}>
      <p className={layout.quiet}>{about}</p>
      <Button size="small" onClick={() => own.addSelection(draft, as)}>
        {button}
      </Button>
    </div>
  );
  return (
    <form
      className={layout.stack}
      onSubmit={(event) => {
        event.preventDefault();
        own.plan({ ...review, draft: { ...draft, currency } }, answers);
      }}
    >
      <StepHeading onBack={() => own.show('routes')}>{ROUTES[draft.route].title}</StepHeading>
      {sales && (
        <Part title="How your sales were read">
          {source(sales.from)}
          <Sales draft={draft} sales={sales} onRevise={revise} />
        </Part>
      )}
      {table && (
        <Part title="How your columns were read">
          {source(table.used.from)}
          <Columns draft={draft} columns={table.columns} onRevise={revise} />
        </Part>
      )}
      {warning && !obstacle && (
        <MessageBar layout="multiline" intent="warning">
          <MessageBarBody className={layout.text}>{warning}</MessageBarBody>
        </MessageBar>
      )}
      {!table &&
        other('table', 'Are prices, lead times or stock in another table? Click a cell of it.', 'Add my items')}
      {!sales &&
        draft.model === 'R' &&
        other('sales', 'Are your sales in another table? Click a cell of it.', 'Add my sales')}
      <Part title="What your data does not say">
        <p className={layout.quiet}>{suggestionsFrom(draft)}</p>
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
          Make the plan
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
    </div>
  );
}
