#!/usr/bin/env node
import { fail } from './failure';
import { program } from './program';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit(0) : fail(error)));

program().parseAsync().catch(fail);
