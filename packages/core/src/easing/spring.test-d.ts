import { expectTypeOf } from 'vitest';
import { type PhysicalSpringOptions, spring } from '../index.js';

// A program may read the constants of its own options, and may still leave one out of a call.
expectTypeOf<PhysicalSpringOptions['stiffness' | 'damping']>().toEqualTypeOf<number>();
expectTypeOf(spring).toBeCallableWith({ stiffness: 200 });
