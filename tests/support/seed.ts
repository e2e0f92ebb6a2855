import fc from 'fast-check';

fc.configureGlobal({ seed: 44100, numRuns: 300 });
