import { Button, FluentProvider, makeStyles, mergeClasses } from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import type { UniverWorkbook } from '../hosts/univer/workbook';
import { useLayout, useTheme } from '../taskpane/theme';
import { useTask } from '../taskpane/use-task';
import { TaskStatus } from '../taskpane/views/TaskStatus';
import { downloadWorkbook, openFiles } from './file-actions';
import type { SavedWork, SaveState } from './saved-work';

const SAVE_STATES: Readonly<Record<SaveState, string>> = {
  unchanged: 'Or drop a CSV or .xlsx file here. It stays in this browser.',
  saving: 'Saving…',
  saved: 'Saved in this browser, and sent nowhere.',
  refused: 'This browser refuses to save your work. Download it to keep it.',
};

const useStyles = makeStyles({ bar: { alignItems: 'center', padding: '6px 8px' } });

interface Props {
  readonly workbook: UniverWorkbook;
  readonly savedWork: SavedWork;
}

/** Takes files that are dropped anywhere on the page, before the grid can see them. */
function useDroppedFiles(onFiles: (files: File[]) => void): void {
  useEffect(() => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', event.type === 'dragover');
      if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
    };
    const types = ['dragover', 'dragleave', 'drop'] as const;
    for (const type of types) addEventListener(type, listener, true);
    return () => types.forEach((type) => removeEventListener(type, listener, true));
  }, [onFiles]);
}

function FileBar({ workbook, savedWork }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const tasks = useTask();
  const chooser = useRef<HTMLInputElement>(null);
  const [confirming, setConfirming] = useState(false);
  const state = useSyncExternalStore(savedWork.subscribe, () => savedWork.state);
  const open = (files: File[]): void => {
    if (files.length > 0) tasks.run('Opening…', ({ signal }) => openFiles(workbook, files, signal));
  };
  useDroppedFiles(open);
  const clear = (): void =>
    tasks.run('Clearing…', async () => {
      await savedWork.clear();
      location.reload();
      return undefined;
    });

  return (
    <section aria-label="Files">
      <div className={mergeClasses(layout.buttons, styles.bar)}>
        <input
          ref={chooser}
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.xlsm"
          multiple
          hidden
          onChange={({ currentTarget }) => {
            open([...(currentTarget.files ?? [])]);
            currentTarget.value = '';
          }}
        />
        <Button size="small" appearance="primary" onClick={() => chooser.current?.click()}>
          Open a file
        </Button>
        <Button size="small" onClick={() => tasks.run('Writing…', ({ signal }) => downloadWorkbook(workbook, signal))}>
          Download
        </Button>
        <Button size="small" aria-expanded={confirming} onClick={() => setConfirming(!confirming)}>
          {confirming ? 'Keep my work' : 'Start again'}
        </Button>
        {confirming && (
          <Button size="small" onClick={clear}>
            Delete all sheets
          </Button>
        )}
        <span className={layout.quiet}>{confirming ? 'This cannot be undone.' : SAVE_STATES[state]}</span>
      </div>
      <TaskStatus tasks={tasks} waiting={false} />
    </section>
  );
}

/** The grid below it is always light. */
function ThemedFileBar(props: Props): ReactElement {
  return (
    <FluentProvider theme={useTheme(false)}>
      <FileBar {...props} />
    </FluentProvider>
  );
}

export function showFileBar(container: HTMLElement, workbook: UniverWorkbook, savedWork: SavedWork): void {
  // Without a prefix of its own, this root's theme would share the pane's class name.
  createRoot(container, { identifierPrefix: 'files' }).render(
    <ThemedFileBar workbook={workbook} savedWork={savedWork} />,
  );
}
