/** One navigation is under way at a time: the last. A slow one shows a progress line. */
export const SLOW_MS = 200;

let turn = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let line: HTMLElement | undefined;

export function cancelTurn(): void {
  turn += 1;
  clearTimeout(timer);
  line?.remove();
}

/** Calls `finish` with the result of `work`, unless another navigation has begun by then. */
export async function takeTurn<Result>(work: Promise<Result>, finish: (result: Result) => void): Promise<void> {
  cancelTurn();
  const mine = turn;
  line ??= Object.assign(document.createElement('div'), { className: 'site-progress' });
  timer = setTimeout((element: HTMLElement) => document.body.append(element), SLOW_MS, line);
  const result = await work;
  if (mine !== turn) return;
  cancelTurn();
  finish(result);
}
