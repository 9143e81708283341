import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const LICENCE_FILE = /^(licen[cs]e|notice|third.party.notices)/i;
const RULE = '-'.repeat(80);

/** The licence texts of the packages in the given folders. */
export function notices(folders: string[]): string {
  const packagesByText = new Map<string, string[]>();
  for (const folder of [...new Set(folders)].sort().filter((each) => existsSync(join(each, 'package.json')))) {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const texts = readdirSync(folder)
      .filter((file) => LICENCE_FILE.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
    const text =
      texts.join('\n\n') ||
      `Under the ${license} licence${author ? `, by ${author.name ?? author}` : ''}. The package ships no licence text.`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version} (${license})`]);
  }
  const entries = [...packagesByText].map(
    ([text, packages]) => `${RULE}\n${packages.join('\n')}\n${RULE}\n\n${text}\n`,
  );
  return `The files in this folder bundle the following packages.\n\n${entries.join('\n')}`;
}
