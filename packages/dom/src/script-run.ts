const memory = /* @__PURE__ */ new Map<unknown, unknown>();

/** Fake timers in tests take over `queueMicrotask`, and may never run what it is given. */
export const inMicrotask = (task: () => void): void => void Promise.resolve().then(task);

/** Asks a question once in a run of script: the answer is kept until the next microtask. */
export function remember<Answer>(question: unknown, ask: () => Answer): Answer {
  const known = memory.get(question);
  if (known !== undefined || memory.has(question)) return known as Answer;
  if (!memory.size) inMicrotask(() => memory.clear());
  const answer = ask();
  memory.set(question, answer);
  return answer;
}
