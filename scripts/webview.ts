// Finds what a bundle needs that the oldest supported webview lacks. Which features those are comes from MDN's data.
import compatibility from '@mdn/browser-compat-data';
import { type AnyNode, parse } from 'acorn';
import { full } from 'acorn-walk';

/** Excel for Mac shows add-ins in the system's Safari, and Excel for Windows in WebView2, which is Chromium. */
export const OLDEST_BROWSERS = { safari: 14.1, chrome: 86, firefox: 79 };

/** Too new, but never run where it is missing. */
const HARMLESS = new Set([
  // React, fflate and hucre look before they use these.
  'reportError',
  'setImmediate',
  'navigator.scheduling',
  'Error.captureStackTrace',
  '.captureStackTrace()',
  'CompressionStream',
  // Only hucre's encryption uses these.
  '.getBigUint64()',
  '.setBigUint64()',
  // This is Excel's Table.resize, which shares its name with a new method of ArrayBuffer.
  '.resize()',
]);

type Feature = (typeof compatibility.api)[string];

function isSupported({ __compat }: Feature): boolean {
  return Object.entries(OLDEST_BROWSERS).every(([browser, oldest]) =>
    [__compat?.support[browser] ?? []]
      .flat()
      .some(
        ({ version_added: added, prefix, alternative_name: otherName, flags }) =>
          !prefix && !otherName && !flags && parseFloat(String(added).replace('≤', '')) <= oldest,
      ),
  );
}

const membersOf = (owner: object): [string, Feature][] => Object.entries(owner).filter(([name]) => name !== '__compat');

/** Such as "structuredClone", "Object.hasOwn" and ".findLast()". */
function missingFeatures(): Set<string> {
  const missing = new Set<string>();
  const supportedNames = new Set<string>();
  const newMethods: string[] = [];
  for (const [owner, feature] of [...membersOf(compatibility.javascript.builtins), ...membersOf(compatibility.api)]) {
    const hasOwner = isSupported(feature);
    if (!hasOwner) missing.add(owner);
    for (const [key, member] of hasOwner ? membersOf(feature) : []) {
      const name = key.replace(/_static$/, '');
      if (isSupported(member)) supportedNames.add(name);
      else if (owner === 'Window') missing.add(name);
      else {
        missing.add(`${owner === 'Navigator' || owner === 'Document' ? owner.toLowerCase() : owner}.${name}`);
        if (owner in compatibility.javascript.builtins || /^(Element|AbortSignal|Crypto|Blob)$/.test(owner))
          newMethods.push(name);
      }
    }
  }
  // A bundle has no types, so a method is known by its name alone, and only if no older one has the same.
  for (const name of newMethods) if (!supportedNames.has(name)) missing.add(`.${name}()`);
  return missing;
}

const MISSING = missingFeatures().add('lookbehind').add('the regex flag d or v');

function featuresOf(node: AnyNode): string[] {
  // The minifier's own names are short.
  if (node.type === 'Identifier') return node.name.length > 3 ? [node.name] : [];
  if (node.type === 'Literal' || node.type === 'TemplateElement') {
    const text = node.type === 'Literal' ? node.raw! : node.value.raw;
    return /\(\?<[=!]/.test(text) ? ['lookbehind'] : [];
  }
  if (node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier') {
    if (node.object.type !== 'Identifier') return [];
    const isGlobal = /^(window|self|globalThis)$/.test(node.object.name);
    return [isGlobal ? node.property.name : `${node.object.name}.${node.property.name}`];
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];
  const {
    callee,
    arguments: [, flags],
  } = node;
  if (callee.type === 'Identifier' && callee.name === 'RegExp' && flags?.type === 'Literal' && /[dv]/.test(flags.raw!))
    return ['the regex flag d or v'];
  return callee.type === 'MemberExpression' && !callee.computed && callee.property.type === 'Identifier'
    ? [`.${callee.property.name}()`]
    : [];
}

/** The method that a node defines, which a bundle may then call whatever its name. */
function methodOf(node: AnyNode): string | undefined {
  const defined =
    node.type === 'MethodDefinition' || node.type === 'Property'
      ? node.key
      : node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression'
        ? node.left.property
        : undefined;
  return defined?.type === 'Identifier' ? `.${defined.name}()` : undefined;
}

/** One line for each feature that is too new, with the code around its first use. */
export function tooNewIn(script: string): string[] {
  const near = (at: number): string => `…${script.slice(Math.max(0, at - 60), at + 80)}…`;
  const found = new Map<string, string>();
  const ownMethods = new Set<string | undefined>();
  try {
    full(parse(script, { ecmaVersion: 2020 }), (node) => {
      ownMethods.add(methodOf(node as AnyNode));
      for (const feature of featuresOf(node as AnyNode))
        if (MISSING.has(feature) && !HARMLESS.has(feature) && !found.has(feature)) found.set(feature, near(node.start));
    });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    found.set('syntax beyond ES2020', near((error as SyntaxError & { pos: number }).pos));
  }
  return [...found].filter(([feature]) => !ownMethods.has(feature)).map(([feature, code]) => `${feature}, in ${code}`);
}
