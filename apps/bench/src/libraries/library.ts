import type {
  BufferGeometry,
  Color,
  InstancedMesh,
  Mesh,
  MeshBasicMaterial,
  Object3D,
  Quaternion,
} from 'three';

export const EASES = [
  'outCubic',
  'inOutQuad',
  'inOutSine',
  'outExpo',
  'outBack',
  'outBounce',
  'inCirc',
] as const;
export type EaseName = (typeof EASES)[number];
export type Numbers = Record<string, number>;
export type Tinted = Mesh<BufferGeometry, MeshBasicMaterial>;
export type Curve = (t: number) => number;

/** How the elements' x, y, scale and opacity are timed. */
export type DomTiming = 'shared' | 'apart' | 'timeline';

/** Where every element goes. A timeline takes it there through each of `DOM_STEPS`. */
export const DOM_END = { x: 300, y: 200, scale: 1.5, opacity: 0.5 };
export const DOM_STEPS = [
  { x: 100, y: 250, scale: 0.5, opacity: 0.8 },
  { x: 200, y: 50, scale: 0.8, opacity: 0.3 },
  DOM_END,
];
/** Where the elements of the animation that is sought go. */
export const SOUGHT_END = { x: 300, y: 200, opacity: 0.5 };
/** Each property's share of the duration, when they are timed apart. */
export const DOM_SHARES = { x: 1, y: 0.9, scale: 0.8, opacity: 0.7 };
export const DOM_KEYS = ['x', 'y', 'scale', 'opacity'] as const;

/**
 * The same work, written as each library's docs have it. Times are milliseconds. Each member loads what it
 * needs and returns the function to be timed, so that a page holds no plug-in that its workload does not use.
 */
export interface Library {
  objects?(): Promise<(target: Numbers, to: Numbers, duration: number, ease: EaseName) => void>;
  /** Moves one object's x to 1, 2, 3 and so on, in tweens laid end to end. */
  sequence?(): Promise<(target: Numbers, count: number, each: number) => void>;
  /** Bounces an element to `DOM_END`. */
  dom?(): Promise<(element: HTMLElement, timing: DomTiming, duration: number) => void>;
  /** Makes the function that gives an element a new goal, towards which it springs for `CHASE` milliseconds. */
  chase?(): Promise<(element: HTMLElement) => (x: number, y: number) => void>;
  /** Makes one paused, linear animation to `SOUGHT_END`, and returns the function that seeks it. */
  seek?(): Promise<(elements: HTMLElement[], duration: number) => (time: number) => void>;
  /** Bounces an element along x alone. */
  bounce?(): Promise<(element: HTMLElement, x: number, duration: number) => void>;
  /** Makes the function that animates a change to a list's cards, ease-out, with their labels unstretched. */
  layout?(): Promise<
    (list: HTMLElement, cards: HTMLElement[]) => (change: () => void, duration: number) => void
  >;
  /** Takes an element linearly to `SCROLLED`, from its first entering the window to its having left. */
  scroll?(): Promise<(element: HTMLElement) => void>;
  /** Moves an object to (to, to, to), and turns it to `angle` radians about x and y. */
  meshes?(): Promise<(mesh: Object3D, to: number, angle: number, duration: number) => void>;
  /** Slerps an object to `turn`, and mixes its material's colour to `color`. */
  turns?(): Promise<(mesh: Tinted, turn: Quaternion, color: Color, duration: number) => void>;
  /** Moves each instance to (1, 2, 3), each `step` after the last. Returns what to do before reading matrices. */
  instances?(): Promise<(mesh: InstancedMesh, duration: number, step: number) => (() => void) | void>;
  /** Prepares a morph from one SVG path to another. */
  shapes?(): Promise<(from: string, to: string) => (t: number) => string>;
  curves?(): Promise<Partial<Record<'bezier' | 'cubic' | 'bounce' | 'elastic' | 'spring', Curve>>>;
}

export const SCROLLED = { x: 200, opacity: 0.2 };

export const CHASE = 600;

/** The spring whose calls are timed. */
export const SPRING = { stiffness: 170, damping: 14, mass: 1 };
