// Runs `next` with its telemetry off, in any shell.
process.env.NEXT_TELEMETRY_DISABLED = '1';
await import('next/dist/bin/next');
