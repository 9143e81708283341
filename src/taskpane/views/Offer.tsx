import { Button, makeStyles, mergeClasses } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { useLayout } from '../theme';

const useStyles = makeStyles({
  top: { display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: '8px' },
});

interface Props {
  readonly title: string;
  readonly about: string;
  readonly verb: string;
  readonly enabled: boolean;
  readonly onAccept: () => void;
  readonly children?: ReactNode;
}

/** One thing that the pane can make, with its button. */
export function Offer({ title, about, verb, enabled, onAccept, children }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  return (
    <section className={mergeClasses(layout.card, layout.tight)}>
      <div className={styles.top}>
        <h2 className={layout.heading}>{title}</h2>
        <Button
          size="small"
          appearance="primary"
          disabled={!enabled}
          aria-label={`${verb} ${title}`}
          onClick={onAccept}
        >
          {verb}
        </Button>
      </div>
      <p className={layout.quiet}>{about}</p>
      {children}
    </section>
  );
}
