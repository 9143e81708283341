import { Button, Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { Picked } from '../../../present/own-data/draft';
import type { Actions } from '../../actions';
import { useLayout } from '../../theme';

const useStyles = makeStyles({
  part: { paddingTop: '12px', borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

/** One step of the way to a plan. */
export function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  return (
    <section className={mergeClasses(layout.tight, styles.part)} aria-label={title}>
      <h3 className={layout.heading}>{title}</h3>
      {children}
    </section>
  );
}

interface SourceProps {
  readonly picked: Picked;
  readonly actions: Actions;
  /** Absent where it is the only table. */
  readonly onRemove?: () => void;
}

/** Where a table stands. */
export function Source({ picked: { at }, actions, onRemove }: SourceProps): ReactElement {
  const layout = useLayout();
  const address = `${at.sheet}!${at.range}`;
  return (
    <div className={layout.spread}>
      <p className={layout.quiet}>
        <Link inline style={{ fontSize: 'inherit' }} onClick={() => actions.goTo(at)}>
          {address}
        </Link>
      </p>
      {onRemove && (
        <Button
          size="small"
          appearance="subtle"
          aria-label={`Remove ${address}`}
          style={{ flexShrink: 0 }}
          onClick={onRemove}
        >
          Remove
        </Button>
      )}
    </div>
  );
}
