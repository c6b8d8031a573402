// What core uses of its host. Every browser, worker and Node has those that cannot be undefined.
declare const console: { warn(message: string): void };
declare const performance: { now(): number };
declare const requestAnimationFrame: ((callback: (timestamp: number) => void) => number) | undefined;
declare const cancelAnimationFrame: ((request: number) => void) | undefined;
declare const document: { readonly visibilityState: string } | undefined;
declare const reportError: ((error: unknown) => void) | undefined;
declare function setTimeout(callback: () => void, delay?: number): number;
declare function clearTimeout(timer: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<Value>(value: Value): Value;
declare class AbortController {
  readonly signal: {
    readonly aborted: boolean;
    addEventListener(type: 'abort', listener: () => void): void;
    removeEventListener(type: 'abort', listener: () => void): void;
  };
  abort(): void;
}
