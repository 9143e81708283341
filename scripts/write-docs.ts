import { writeFileSync } from 'node:fs';
import { functionsPage, inputsPage } from './reference';

writeFileSync('docs/inputs.md', inputsPage());
void functionsPage().then((page) => writeFileSync('docs/functions.md', page));
