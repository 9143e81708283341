import { Badge, Field, Input } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { inCurrency } from '../../sheets/money';
import { type Answers, answered, type Question, typed } from '../../sheets/own-data/review/questions';
import { useLayout } from '../theme';

interface Props {
  readonly questions: readonly Question[];
  readonly currency: string;
  readonly answers: Answers;
  readonly onAnswer: (answers: Answers) => void;
}

export function Questions({ questions, currency, answers, onAnswer }: Props): ReactElement {
  const layout = useLayout();
  return (
    <>
      {questions.map((question) => {
        const { input, label, words, unit, suggested, forBlanks } = question;
        const { own, fault } = answered(question, answers);
        const asks = words.includes('?');
        const hint = [asks ? '' : words, forBlanks ? 'Only for the blank cells of its column.' : ''].join(' ').trim();
        return (
          <Field
            key={input}
            size="small"
            label={asks ? words : label}
            hint={hint || undefined}
            validationMessage={fault}
          >
            <Input
              inputMode="decimal"
              input={{ style: { minWidth: 0, width: '100%' } }}
              value={answers[input] ?? typed(question)}
              placeholder={suggested === undefined ? 'Optional' : undefined}
              onChange={(_, { value }) => onAnswer({ ...answers, [input]: value })}
              contentAfter={
                <span className={layout.quiet} style={{ whiteSpace: 'nowrap' }}>
                  {inCurrency(unit, currency)}{' '}
                  {!own && suggested !== undefined && (
                    <Badge size="small" appearance="tint" color="informative">
                      Assumed
                    </Badge>
                  )}
                </span>
              }
            />
          </Field>
        );
      })}
    </>
  );
}
