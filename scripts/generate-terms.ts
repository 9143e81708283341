import { writeFileSync } from 'node:fs';
import { GENERATED_FILE, generatedCode } from './cost-code';

void generatedCode().then((code) => writeFileSync(GENERATED_FILE, code));
