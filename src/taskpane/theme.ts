import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  makeStyles,
  type Theme,
  tokens,
} from '@fluentui/react-components';
import { useSyncExternalStore } from 'react';

const BRAND: BrandVariants = {
  10: '#02100D',
  20: '#06211B',
  30: '#083127',
  40: '#0A3E33',
  50: '#0C4C3F',
  60: '#0F5C4D',
  70: '#0F6857',
  80: '#0F7561',
  90: '#23897A',
  100: '#4FB39C',
  110: '#68C0AB',
  120: '#82CCBA',
  130: '#9DD8C9',
  140: '#B8E3D8',
  150: '#D0ECE5',
  160: '#E9F6F2',
};
const LIGHT = createLightTheme(BRAND);
const DARK = createDarkTheme(BRAND);
const PREFERS_DARK = matchMedia('(prefers-color-scheme: dark)');

function watchPreference(listener: () => void): () => void {
  PREFERS_DARK.addEventListener('change', listener);
  return () => PREFERS_DARK.removeEventListener('change', listener);
}

/** The host's theme where it names one, and the system's otherwise. Fluent handles high contrast itself. */
export function useTheme(hostIsDark: boolean | undefined): Theme {
  const systemIsDark = useSyncExternalStore(watchPreference, () => PREFERS_DARK.matches);
  return (hostIsDark ?? systemIsDark) ? DARK : LIGHT;
}

export const useLayout = makeStyles({
  stack: { display: 'flex', flexDirection: 'column', gap: '14px', minWidth: 0 },
  tight: { display: 'flex', flexDirection: 'column', gap: '6px', minWidth: 0 },
  buttons: { display: 'flex', flexWrap: 'wrap', gap: '6px' },
  spread: { display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: '8px' },
  /** Stays in view at the foot of the pane, over its padding. */
  pinned: {
    position: 'sticky',
    bottom: '-14px',
    marginBottom: '-14px',
    display: 'grid',
    gap: '6px',
    padding: '10px 0',
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  heading: {
    margin: 0,
    fontSize: tokens.fontSizeBase300,
    lineHeight: tokens.lineHeightBase300,
    fontWeight: tokens.fontWeightSemibold,
  },
  text: { margin: 0, overflowWrap: 'anywhere' },
  quiet: {
    margin: 0,
    overflowWrap: 'anywhere',
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  list: { margin: 0, padding: 0, listStyleType: 'none' },
  card: { padding: '12px', borderRadius: tokens.borderRadiusLarge, border: `1px solid ${tokens.colorNeutralStroke2}` },
  summary: { cursor: 'pointer', padding: '4px 0' },
  select: { '& select': { minWidth: 0, width: '100%' } },
});
