import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEVELOPMENT_URL } from '../functions/address';
import { InputError } from '../model/errors';
import { builtSite } from './built-site';
import { writeTogether } from './files/drafts';
import { refuseToOverwrite } from './files/protect-inputs';

/** The only files that hold the site's own address. */
const ADDRESSED_FILES = ['manifest.xml', 'functions.json'];

function baseAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'https:')
    throw new InputError(
      `The address is "${text}"; Excel loads add-ins only from an address that starts with https://.`,
    );
  if (url.username || url.password || url.search || url.hash)
    throw new InputError('The address must be a plain folder, with no user name, query or fragment.');
  // The parser has escaped all else that XML or JSON would mind.
  return `${url.origin}${url.pathname.replace(/\/+$/, '').replace(/&/g, '%26')}`;
}

export async function siteCommand({
  url,
  output,
  force,
}: {
  url: string;
  output: string;
  force?: boolean;
}): Promise<void> {
  const address = baseAddress(url);
  const site = builtSite();
  refuseToOverwrite([site], output);
  if (!force && existsSync(output) && readdirSync(output).length > 0) {
    throw new InputError(
      `${output} is not empty. Choose another folder, or pass --force to write over the files of the same name.`,
    );
  }
  const names = readdirSync(site, { recursive: true, encoding: 'utf8' });
  await writeTogether({ force }, async (drafts) => {
    for (const name of names.filter((each) => statSync(join(site, each)).isFile())) {
      const [content, path] = [readFileSync(join(site, name)), join(output, name)];
      drafts.addFolder(dirname(path));
      await drafts.add(
        path,
        ADDRESSED_FILES.includes(name) ? String(content).replaceAll(DEVELOPMENT_URL, () => address) : content,
      );
    }
  });
  console.log(`Wrote the site to ${output}. Publish it at ${address}/, then deploy ${join(output, 'manifest.xml')}.`);
}
