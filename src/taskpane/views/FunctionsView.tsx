import { Input, Link, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, useEffect, useState } from 'react';
import { type FunctionInfo, loadFunctions, parameterLabel, signatureOf } from '../../functions/metadata';
import type { Actions } from '../actions';
import { useLayout } from '../theme';
import { Offer } from './Offer';

const useStyles = makeStyles({
  details: {
    '& summary': { cursor: 'pointer', minHeight: '24px', overflowWrap: 'anywhere' },
    '& dd': { margin: '0 0 4px 10px' },
    '& dl': { margin: '4px 0' },
  },
  code: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
});

function matches({ name, description, parameters }: FunctionInfo, search: string): boolean {
  const text = [name, description, ...parameters.map((parameter) => parameter.name)].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

export function FunctionsView({ actions }: { actions: Actions }): ReactElement {
  const layout = useLayout();
  const styles = useStyles();
  const [functions, setFunctions] = useState<readonly FunctionInfo[] | 'loading' | 'failed'>('loading');
  const [search, setSearch] = useState('');
  useEffect(() => void loadFunctions().then(setFunctions, () => setFunctions('failed')), []);
  if (typeof functions === 'string') {
    return (
      <p className={layout.text}>
        {functions === 'loading'
          ? 'Loading…'
          : 'The list of functions could not be loaded. Check your connection, then open this tab again.'}
      </p>
    );
  }
  const found = functions.filter((info) => matches(info, search));
  return (
    <div className={layout.stack}>
      <Input
        type="search"
        aria-label="Search the functions"
        placeholder="Search, such as “emissions”"
        value={search}
        onChange={(_, { value }) => setSearch(value)}
      />
      <p className={layout.quiet} aria-live="polite">
        {found.length > 0 ? 'Select an empty cell, then choose Insert.' : 'No function matches that search.'}
      </p>
      {found.map((info) => (
        <Offer
          key={info.id}
          title={info.name}
          about={info.description}
          verb="Insert"
          enabled
          onAccept={() => actions.insertFormula(info.id)}
        >
          <details className={styles.details}>
            <summary className={styles.code}>{signatureOf(info)}</summary>
            <dl>
              {info.parameters.map((parameter) => (
                <div key={parameter.name}>
                  <dt className={styles.code}>{parameterLabel(parameter)}</dt>
                  <dd className={layout.quiet}>{parameter.description}</dd>
                </div>
              ))}
            </dl>
            <Link href={`help.html#${info.id}`} target="_blank">
              More about {info.name}
            </Link>
          </details>
        </Offer>
      ))}
    </div>
  );
}
