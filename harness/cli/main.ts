#!/usr/bin/env node
import { launchEarly } from '../pool/launch.ts';

// Its worker is the longer wait, so that starts before anything else loads.
if (process.argv[2] === 'solve') launchEarly();
void import('./program.ts').then(({ runProgram }) => runProgram());
