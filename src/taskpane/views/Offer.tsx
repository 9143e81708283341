import { Button, mergeClasses } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { useLayout } from '../theme';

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
  return (
    <section className={mergeClasses(layout.card, layout.tight)}>
      <div className={layout.spread}>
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
