'use client';

export { useEase } from './use-ease.js';
export type { Eased } from './use-scope.js';
