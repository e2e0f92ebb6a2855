// Runs the Next.js command line without its telemetry, on any operating system.
process.env.NEXT_TELEMETRY_DISABLED = '1';
// @ts-expect-error The command line is a script, and has no types.
await import('next/dist/bin/next');
