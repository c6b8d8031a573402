import { closeBatch, openBatch } from './batch.js';

/** Makes many moves as one: what they leave for `afterWrites` is done once, at the end. */
export function batchWrites(write: () => void): void {
  openBatch();
  try {
    write();
  } finally {
    closeBatch();
  }
}
