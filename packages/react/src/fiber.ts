'use client';

export { EaseClock, useClock } from './fiber/clock.js';
export { useEase } from './fiber/use-ease.js';
export type { Eased } from './use-scope.js';
