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

/** The progress or the outcome of the latest action. */
export function TaskStatus({ tasks: { running, notice, cancel, dismiss } }: { tasks: TaskRunner }): ReactElement {
  const styles = useStyles();
  return (
    <footer role="status">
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
