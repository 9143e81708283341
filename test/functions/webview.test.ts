// The checks that keep what Excel loads within the oldest supported webview. The build runs the first, and the linter the second.
import { Linter } from 'eslint';
import { parser } from 'typescript-eslint';
import rule from '../../scripts/es2020-built-ins';
import { OLDEST_BROWSERS, tooNewIn } from '../../scripts/webview';
import { readProjectFile } from '../support/add-in';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

test.each([
  ['/(?<=a)b/.test(a)', 'lookbehind'],
  ['new RegExp("(?<!a)b")', 'lookbehind'],
  ['new RegExp(`(?<!${a})b`)', 'lookbehind'],
  ['new RegExp("a", "gd")', 'the regex flag d or v'],
  ['a ??= 1', 'syntax beyond ES2020'],
  ['class A { static {} }', 'syntax beyond ES2020'],
  ['a.at(-1)', '.at()'],
  ['a?.findLast(b)', '.findLast()'],
  ['a.toSorted()', '.toSorted()'],
  ['Object.hasOwn(a, b)', 'Object.hasOwn'],
  ['structuredClone(a)', 'structuredClone'],
  ['window.requestIdleCallback(a)', 'requestIdleCallback'],
  ['AbortSignal.timeout(1)', 'AbortSignal.timeout'],
  ['crypto.randomUUID()', '.randomUUID()'],
  ['new Intl.Segmenter()', 'Intl.Segmenter'],
])('a bundle with %s is refused', (script, feature) => {
  expect(tooNewIn(script).map((finding) => finding.split(', in ')[0])).toContain(feature);
});

test.each(['a?.b ?? /(?<name>\\p{L})/u', 'Object.fromEntries(a.flatMap(b))', 'class A { at() {} }; new A().at(1)'])(
  'a bundle with %s passes',
  (script) => expect(tooNewIn(script)).toEqual([]),
);

test('the linter refuses built-ins after ES2020, and tells them from our own methods', () => {
  const code = "[[1].at(0), 'a'.replaceAll('a', ''), Object.hasOwn({}, ''), { at: 1 }.at, [1].flat()];";
  scratch.write('tsconfig.json', JSON.stringify({ compilerOptions: { lib: ['ES2022'], types: [] } }));
  const config = {
    files: ['*.ts'],
    languageOptions: { parser, parserOptions: { project: true, tsconfigRootDir: scratch.folder } },
    plugins: { sscm: { rules: { rule } } },
    rules: { 'sscm/rule': 'error' },
  };
  const messages = new Linter({ cwd: scratch.folder }).verify(code, config, scratch.write('code.ts', code));
  expect(messages.map(({ message }) => /may lack (\w+)/.exec(message)?.[1])).toEqual(['at', 'replaceAll', 'hasOwn']);
});

test('the docs state the browsers that are checked', () => {
  const { safari, chrome, firefox } = OLDEST_BROWSERS;
  for (const browser of [`Safari ${safari}`, `Chromium ${chrome}`, `Firefox ${firefox}`])
    expect(readProjectFile('docs/deployment.md')).toContain(browser);
});
