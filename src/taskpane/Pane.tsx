import {
  Button,
  FluentProvider,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  tokens,
} from '@fluentui/react-components';
import { type ReactElement, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Workbook } from '../hosts/workbook';
import { type TabName, Tabs } from './Tabs';
import { Actions } from './actions';
import type { Preferences } from './active-model';
import { SheetCharts } from './chart/SheetCharts';
import { localCurrency } from './local-currency';
import { ListOffers } from './own-data/ListOffers';
import { ListView } from './own-data/ListView';
import { OwnDataView } from './own-data/OwnDataView';
import { OwnDataActions, type Stage } from './own-data/own-data-actions';
import { useLayout, useTheme } from './theme';
import { useTask } from './use-task';
import { MANUAL, useWorkbook } from './use-workbook';
import { AnalyseView } from './views/AnalyseView';
import { FunctionsView } from './views/FunctionsView';
import { HandOffView } from './views/HandOffView';
import { PlanView } from './views/PlanView';
import { TaskStatus } from './views/TaskStatus';
import { WeekAnalysis } from './week/WeekAnalysis';
import { WeekHandOff } from './week/WeekHandOff';
import { WeekView } from './week/WeekView';
import { useWeek } from './week/use-week';
import { WeekActions } from './week/week-actions';

const useStyles = makeStyles({
  pane: {
    height: '100%',
    display: 'grid',
    gridTemplateRows: 'auto minmax(0, 1fr) auto',
    gridTemplateColumns: 'minmax(0, 1fr)',
  },
  header: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  title: { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' },
  // The scroll padding keeps a focused field clear of a pinned button.
  view: { overflowY: 'auto', padding: '14px 16px', scrollPaddingBottom: '96px' },
});

interface Props {
  readonly workbook: Workbook;
  readonly hostIsDark?: boolean;
}

function Pane({ workbook }: Props): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const view = useRef<HTMLElement>(null);
  const [tab, setTab] = useState<TabName>('Plan');
  const [preferred, setPreferred] = useState<Preferences>(() => ({ localCurrency: localCurrency() }));
  const live = useWorkbook(workbook, preferred);
  const tasks = useTask();
  const actions = new Actions(workbook, live, tasks, () => {
    if (workbook.undrawnCharts) view.current?.scrollTo(0, 0);
  });
  const [step, setStep] = useState<Stage>('closed');
  const opener = useRef<HTMLButtonElement>(null);
  const show = (next: Stage): void => {
    flushSync(() => setStep(next));
    if (next !== 'closed') return;
    opener.current?.focus();
    view.current?.scrollTo(0, 0);
  };
  const week = useWeek(workbook, live, Boolean(tasks.running));
  const ordering = new WeekActions(workbook, live, actions, week);
  const own = new OwnDataActions(workbook, live, actions, show, (setup) =>
    ordering.refresh({ setup, isNew: true }, () => show('closed')),
  );
  const [item, setItem] = useState<string>();
  const orders = week.shown;
  const { active, list } = orders ? { active: undefined, list: undefined } : live;
  const { loaded, activeSheet } = live;
  const trouble = live.trouble ?? week.trouble;
  const showsPlan = tab === 'Plan' && loaded && week.loaded && step === 'closed';
  const charts = activeSheet && <SheetCharts workbook={workbook} sheet={activeSheet} revision={live.revision} />;
  const open = (next: TabName): void => {
    setTab(next);
    tasks.dismiss();
    view.current?.scrollTo(0, 0);
  };

  return (
    <div className={styles.pane}>
      <header className={styles.header}>
        <h1 className={styles.title}>SSCM</h1>
        <Tabs selected={tab} onOpen={open} />
      </header>
      <main ref={view} className={styles.view}>
        <div role="tabpanel" aria-label={tab} className={layout.stack}>
          {trouble && (
            <MessageBar layout="multiline" intent="warning">
              <MessageBarBody className={layout.text}>
                {trouble} {active && 'The plan shown may be out of date.'}
              </MessageBarBody>
              <MessageBarActions>
                <Button size="small" onClick={() => void live.refresh()}>
                  Try again
                </Button>
              </MessageBarActions>
            </MessageBar>
          )}
          {showsPlan && live.isManual && (active ?? list ?? orders) && (
            <MessageBar layout="multiline" intent="warning">
              <MessageBarBody className={layout.text}>{MANUAL}</MessageBarBody>
            </MessageBar>
          )}
          {step !== 'closed' && (
            // It stays mounted, so that a look at another tab loses no answer.
            <div hidden={tab !== 'Plan'}>
              <OwnDataView step={step} own={own} actions={actions} />
            </div>
          )}
          {showsPlan && (active ?? list) && (
            <Button ref={opener} onClick={() => own.show('routes')}>
              Plan from my data
            </Button>
          )}
          {showsPlan && !orders && week.state && (
            <Button onClick={() => ordering.showSheet()}>This week's orders</Button>
          )}
          {showsPlan && orders && (
            <>
              <WeekView
                refreshButton={opener}
                shown={orders}
                actions={ordering}
                onEdit={() => ordering.edit((...given) => own.edit(...given))}
                onShowItem={({ key }) => {
                  setItem(key);
                  open('Analyse');
                }}
              />
              <Button onClick={() => own.show('routes')}>Plan from my data</Button>
            </>
          )}
          {showsPlan && list && (
            <>
              {charts}
              <ListView workbook={workbook} list={list} actions={actions} />
            </>
          )}
          {showsPlan && !list && !orders && (
            <PlanView
              active={active}
              actions={actions}
              own={own}
              onPrefer={(change) => setPreferred({ ...preferred, ...change })}
            />
          )}
          {tab === 'Analyse' && charts}
          {tab === 'Analyse' &&
            (orders ? (
              <WeekAnalysis shown={orders} actions={ordering} item={item} onItem={setItem} />
            ) : list ? (
              <ListOffers list={list} own={own} />
            ) : (
              <AnalyseView source={active?.solved?.source} actions={actions} />
            ))}
          {tab === 'Hand off' && orders && <WeekHandOff actions={ordering} />}
          {tab === 'Hand off' && !orders && (
            <HandOffView
              ready={Boolean(list ?? active?.solved)}
              list={list?.place.plan.sheet}
              onHandOff={(valuesOnly) => (list ? own.handOff(list.place, valuesOnly) : actions.handOff(valuesOnly))}
            />
          )}
          {tab === 'Functions' && <FunctionsView actions={actions} />}
        </div>
      </main>
      <TaskStatus tasks={tasks} waiting={live.waiting} />
    </div>
  );
}

function ThemedPane(props: Props): ReactElement {
  return (
    <FluentProvider theme={useTheme(props.hostIsDark)} style={{ height: '100%' }}>
      <Pane {...props} />
    </FluentProvider>
  );
}

export function showPane(container: HTMLElement, workbook: Workbook, hostIsDark?: boolean): void {
  createRoot(container).render(<ThemedPane workbook={workbook} hostIsDark={hostIsDark} />);
}
