import {
  Button,
  Field,
  Input,
  Link,
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarBody,
  Spinner,
  tokens,
} from '@fluentui/react-components';
import { type ReactElement, type Ref, useState } from 'react';
import { isoDate, SERIAL_OF_DAY_ZERO } from '../../demand/calendar';
import { doubt, type Issue, note } from '../../model/issues';
import { listOf } from '../../model/text';
import { isSampleShop } from '../../present/week/sample-week';
import { type Setup, TABLE_NAMES } from '../../present/week/setup';
import { type WeekLine, weekTotals } from '../../present/week/week';
import { sentenceOf } from '../../present/wording';
import { dateInWords } from '../../present/wording/dates';
import { Doubts } from '../own-data/findings/Doubts';
import { Verdict } from '../own-data/findings/Verdict';
import { useLayout } from '../theme';
import { Totals } from './Totals';
import type { LiveWeek } from './use-week';
import { WeekActions } from './week-actions';

const useStyles = makeStyles({
  title: { margin: 0, fontSize: tokens.fontSizeBase400, lineHeight: tokens.lineHeightBase400 },
  changes: { margin: 0, paddingLeft: '18px' },
  more: { paddingTop: '12px', borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  date: { flexGrow: 1, minWidth: 0 },
});

interface Props {
  readonly shown: NonNullable<LiveWeek['shown']>;
  readonly actions: WeekActions;
  /** It takes the focus when the steps close. */
  readonly refreshButton: Ref<HTMLButtonElement>;
  readonly onEdit: () => void;
  readonly onShowItem: (line: WeekLine) => void;
}

function Changes({ changes }: { readonly changes: readonly Issue[] }): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  return (
    <section className={layout.tight} aria-label="What changed">
      <h3 className={layout.heading}>What changed</h3>
      <ul className={mergeClasses(layout.quiet, styles.changes)}>
        {(changes.length > 0 ? changes : [note('nothing-changed')]).map(sentenceOf).map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </section>
  );
}

function StockDate({
  date,
  onChange,
}: {
  readonly date?: number;
  readonly onChange: (today: string) => void;
}): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const current = date === undefined ? '' : isoDate(date - SERIAL_OF_DAY_ZERO);
  const [typed, setTyped] = useState(current);
  return (
    <Field label="Stock counted on" size="small">
      <div className={layout.spread}>
        <Input className={styles.date} type="date" value={typed} onChange={(_, { value }) => setTyped(value)} />
        <Button size="small" disabled={typed === '' || typed === current} onClick={() => onChange(typed)}>
          Use this date
        </Button>
      </div>
    </Field>
  );
}

export function WeekView({ shown, actions, refreshButton, onEdit, onShowItem }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const { saved, run, week, changes, isOutdated, hasGrown, fault, trouble } = shown;
  const { setup, date } = saved;
  const warning = trouble ?? (isOutdated || hasGrown ? sentenceOf(doubt('tables-have-changed')) : fault);
  const sheets = new Set(TABLE_NAMES.flatMap((name) => setup.tables[name]?.at.sheet ?? []));
  const onChange = (changed: Setup): void => actions.refresh({ setup: changed });
  const hasOwnDates = run?.plan.book.dataset.given.some(({ name }) => name === 'today');
  return (
    <div className={layout.stack}>
      <div className={layout.tight}>
        <div className={layout.spread}>
          <h2 className={styles.title}>{date === undefined ? 'Orders' : `Orders of ${dateInWords(date)}`}</h2>
          <Button ref={refreshButton} appearance={warning ? 'primary' : 'secondary'} onClick={() => actions.refresh()}>
            Refresh
          </Button>
        </div>
        <p className={layout.quiet}>
          <Link inline style={{ fontSize: 'inherit' }} onClick={() => actions.showSheet()}>
            The orders
          </Link>{' '}
          come from {listOf([...sheets].map((sheet) => `"${sheet}"`))}. Paste new exports there, or add them as new
          sheets, and refresh.
        </p>
      </div>
      {warning && (
        <MessageBar layout="multiline" intent="warning">
          <MessageBarBody className={layout.text}>{warning}</MessageBarBody>
        </MessageBar>
      )}
      {changes && !warning && <Changes changes={changes} />}
      {!week && !warning && (
        <Spinner size="extra-tiny" style={{ justifyContent: 'start' }} label="Reading your tables…" />
      )}
      {week && run && (
        <>
          {!fault && <Totals week={week} />}
          {!warning && weekTotals(week).lines > 0 && (
            <Button appearance="primary" onClick={() => actions.purchaseOrders()}>
              Make the purchase orders
            </Button>
          )}
          <Verdict plan={run.plan} setup={setup} onChange={onChange} />
          <Doubts week={run.week} setup={setup} onChange={onChange} onEdit={onEdit} onShowItem={onShowItem} />
        </>
      )}
      <div className={mergeClasses(layout.stack, styles.more)}>
        {!hasOwnDates && <StockDate key={date} date={date} onChange={(today) => actions.refresh({ today })} />}
        {isSampleShop(setup) && !warning && (
          <Button onClick={() => actions.addSampleWeek()}>Add next week's sample</Button>
        )}
        <Button onClick={onEdit}>Change answers</Button>
      </div>
    </div>
  );
}
