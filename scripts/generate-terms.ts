import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { GENERATED_FILE, generatedCode } from './cost-code';

void resolveConfig(GENERATED_FILE)
  .then((options) => format(generatedCode(), { ...options, filepath: GENERATED_FILE }))
  .then((code) => writeFileSync(GENERATED_FILE, code));
