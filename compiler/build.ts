import { runCli } from './commands/run-cli.ts';

await runCli(['build', ...process.argv.slice(2)]);
