import {
  Button,
  Field,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  ProgressBar,
  tokens,
} from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { TaskRunner } from '../use-task';
import { WAITING } from '../use-workbook';

const useStyles = makeStyles({
  running: {
    display: 'grid',
    gridTemplateColumns: '1fr auto',
    alignItems: 'center',
    gap: '12px',
    padding: '10px 16px',
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  text: { overflowWrap: 'anywhere' },
});

interface Props {
  readonly tasks: TaskRunner;
  readonly waiting: boolean;
}

/** The progress or the outcome of the latest action, and whether an edit holds the pane up. */
export function TaskStatus({ tasks: { running, notice, cancel, dismiss }, waiting }: Props): ReactElement {
  const styles = useStyles();
  return (
    <footer role="status">
      {waiting && (
        <MessageBar layout="multiline" shape="square" intent="info">
          <MessageBarBody>{WAITING}</MessageBarBody>
        </MessageBar>
      )}
      {running && (
        <div className={styles.running}>
          <Field label={running.label}>
            <ProgressBar value={running.done} />
          </Field>
          <Button size="small" onClick={cancel}>
            Cancel
          </Button>
        </div>
      )}
      {notice && (
        <MessageBar layout="multiline" shape="square" intent={notice.intent}>
          <MessageBarBody className={styles.text}>{notice.text}</MessageBarBody>
          <MessageBarActions
            containerAction={
              <Button
                size="small"
                appearance="transparent"
                aria-label="Dismiss"
                icon={<span aria-hidden>×</span>}
                onClick={dismiss}
              />
            }
          >
            {notice.offer && (
              <Button size="small" onClick={notice.offer.accept}>
                {notice.offer.label}
              </Button>
            )}
          </MessageBarActions>
        </MessageBar>
      )}
    </footer>
  );
}
