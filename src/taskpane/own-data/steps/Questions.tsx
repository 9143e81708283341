import { Badge, Field, Input, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { INPUT } from '../../../model/inputs';
import { inCurrency } from '../../../present/sheets/money';
import { type Answers, answered, type Question, typed } from '../../../present/own-data/review/questions';
import { useLayout } from '../../theme';

interface Props {
  readonly questions: readonly Question[];
  readonly currency: string;
  readonly answers: Answers;
  readonly onAnswer: (answers: Answers) => void;
}

function Answer({
  question,
  currency,
  answers,
  onAnswer,
}: Omit<Props, 'questions'> & { question: Question }): ReactElement {
  const layout = useLayout();
  const { input, unit, suggested } = question;
  const { choices } = INPUT[input];
  const control = {
    value: answers[input] ?? typed(question),
    onChange: (_: unknown, { value }: { value: string }): void => onAnswer({ ...answers, [input]: value }),
  };
  const mark = answers[input] === undefined && suggested !== undefined && (
    <Badge size="small" appearance="tint" color="informative">
      Assumed
    </Badge>
  );
  if (choices)
    return (
      <div className={layout.spread}>
        <Select {...control} style={{ minWidth: '120px' }}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </Select>
        {mark}
      </div>
    );
  return (
    <Input
      {...control}
      inputMode="decimal"
      input={{ style: { minWidth: 0, width: '100%' } }}
      placeholder={suggested === undefined ? 'Optional' : undefined}
      contentAfter={
        <span className={layout.quiet} style={{ whiteSpace: 'nowrap' }}>
          {inCurrency(unit, currency)} {mark}
        </span>
      }
    />
  );
}

export function Questions({ questions, currency, answers, onAnswer }: Props): ReactElement {
  return (
    <>
      {questions.map((question) => {
        const { input, label, words, forBlanks } = question;
        const { fault } = answered(question, answers);
        const asks = words.includes('?');
        const hint = [asks ? '' : words, forBlanks ? 'Only where your tables leave it blank.' : ''].join(' ').trim();
        return (
          <Field
            key={input}
            size="small"
            label={asks ? words : label}
            hint={hint || undefined}
            validationMessage={fault}
          >
            <Answer question={question} currency={currency} answers={answers} onAnswer={onAnswer} />
          </Field>
        );
      })}
    </>
  );
}
