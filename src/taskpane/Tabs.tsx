import { makeStyles, Tab, TabList } from '@fluentui/react-components';
import type { KeyboardEvent, ReactElement } from 'react';

const TABS = ['Plan', 'Analyse', 'Hand off', 'Functions'] as const;
export type TabName = (typeof TABS)[number];

const useStyles = makeStyles({ tabs: { justifyContent: 'space-around', paddingTop: '6px' } });

/** The arrow keys are handled here, because Fluent's own way adds hidden tab stops that fail accessibility audits. */
export function Tabs({ selected, onOpen }: { selected: TabName; onOpen: (tab: TabName) => void }): ReactElement {
  const styles = useStyles();
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent<HTMLElement>): void => {
    const current = TABS.indexOf(selected);
    const wanted = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[key];
    if (wanted === undefined) return;
    const index = (wanted + TABS.length) % TABS.length;
    currentTarget.querySelectorAll('button')[index]?.focus();
    onOpen(TABS[index]!);
  };
  return (
    <TabList
      className={styles.tabs}
      size="small"
      data-tabster={undefined}
      selectedValue={selected}
      onTabSelect={(_, { value }) => onOpen(value as TabName)}
      onKeyDown={onKeyDown}
    >
      {TABS.map((name) => (
        <Tab key={name} value={name} tabIndex={name === selected ? 0 : -1}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
