/** The entry of `lib/script.cjs`: what a thread of a build may run, and what shows which of it is used. */
export const PARTS = {
  cli: async () => (await import('../commands/run-cli.ts')).runCli(process.argv.slice(2)),
  worker: () => import('../../engine/threads/worker.ts'),
  rehearsal: async (root: string) => (await import('./rehearse.ts')).rehearse(root),
};
