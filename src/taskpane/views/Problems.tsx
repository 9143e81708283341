import { Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Actions } from '../actions';
import type { Problem } from '../active-model';
import { useLayout } from '../theme';

const MAX_LISTED = 40;

const useStyles = makeStyles({
  problem: { paddingLeft: '10px', borderLeft: `3px solid ${tokens.colorPaletteMarigoldBorder2}` },
  error: { borderLeftColor: tokens.colorStatusDangerBorder2 },
  summary: { padding: '4px 0', cursor: 'pointer' },
});

interface Props {
  readonly problems: readonly Problem[];
  readonly actions: Actions;
}

function ProblemList({ problems, actions }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  return (
    <ul className={mergeClasses(layout.list, layout.tight)}>
      {problems.slice(0, MAX_LISTED).map(({ severity, message, at }, index) => (
        <li key={index} className={mergeClasses(layout.text, styles.problem, severity === 'Error' && styles.error)}>
          {at && (
            <Link inline onClick={() => actions.goTo(at)}>
              {at.range}
            </Link>
          )}{' '}
          {message}
        </li>
      ))}
      {problems.length > MAX_LISTED && (
        <li>There are {problems.length - MAX_LISTED} more; SSCM.CHECK lists them all.</li>
      )}
    </ul>
  );
}

export function Problems({ problems, actions }: Props): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const errors = problems.filter(({ severity }) => severity === 'Error');
  const warnings = problems.filter(({ severity }) => severity === 'Warning');
  return (
    <section className={layout.tight} aria-label="Input problems">
      {errors.length > 0 && (
        <>
          <h2 className={layout.heading}>Mend these inputs to get a plan</h2>
          <ProblemList problems={errors} actions={actions} />
        </>
      )}
      {warnings.length > 0 && (
        <details>
          <summary className={styles.summary}>Worth a look ({warnings.length})</summary>
          <ProblemList problems={warnings} actions={actions} />
        </details>
      )}
    </section>
  );
}
