import { type Binder, type Channel, checkNumber } from '@ease/core/adapter';
import type { Material, Mesh, Object3D } from 'three';
import { originalOf, originals, overlay, wrapMethod } from '../drawing/overlay.js';
import { type Factor, veilFor } from '../drawing/veil.js';

/** How faint one object is. It is kept after a fade, so that the next one compiles nothing. */
interface Faintness {
  /** The object's own `opacity`. */
  own: number;
  /** That of all its ancestors too. */
  readonly factor: Factor;
  readonly veils: WeakMap<Material, Material>;
  /** Set while the factor is below 1. */
  undoings?: (() => void)[];
}

const objects = /* @__PURE__ */ new WeakMap<Object3D, Faintness>();

function faintnessOf(object: Object3D): Faintness {
  if (!objects.has(object)) objects.set(object, { own: 1, factor: { value: 1 }, veils: new WeakMap() });
  return objects.get(object)!;
}

const onChild = ({ child }: { child: Object3D }): void => spread(child);

/** Has an object show a veil for each of its materials, and tell of its children. Returns the undoings. */
function cover(object: Object3D, { factor, veils }: Faintness): (() => void)[] {
  let isCloning = false;
  const veil = (own: unknown): unknown => {
    if (Array.isArray(own)) {
      const list = new Proxy(own, {
        get: (_, key) => veil(own[key as never]),
        set: (_, key, each) => Reflect.set(own, key, originalOf(each)),
      });
      originals.set(list, own);
      return list;
    }
    const material = own as Material | undefined;
    if (!material?.isMaterial) return own;
    if (!veils.has(material)) veils.set(material, veilFor(material, factor, object));
    return veils.get(material);
  };
  const undoings = (['childadded', 'childremoved'] as const).map((type) => {
    object.addEventListener(type, onChild);
    return () => object.removeEventListener(type, onChild);
  });
  if ('material' in object) {
    undoings.push(
      overlay(object as Mesh, 'material', (own) => (isCloning ? own : veil(own))),
      wrapMethod(object, 'clone', (inner, ...parameters) => {
        isCloning = true;
        try {
          return inner(...parameters);
        } finally {
          isCloning = false;
        }
      }),
    );
  }
  return undoings;
}

/** Works out the factors of a subtree. */
function spread(object: Object3D): void {
  const faintness = faintnessOf(object);
  const outer = objects.get(object.parent!)?.factor.value ?? 1;
  // An easing may overshoot.
  if ((faintness.factor.value = outer * Math.max(0, Math.min(1, faintness.own))) < 1) {
    faintness.undoings ??= cover(object, faintness);
  } else {
    faintness.undoings?.forEach((undo) => undo());
    faintness.undoings = undefined;
  }
  object.children.forEach(spread);
}

const OPACITY: Channel<Object3D, number> = {
  read: ({ holder }) => objects.get(holder)?.own ?? 1,
  write({ holder }, opacity) {
    faintnessOf(holder).own = opacity;
    spread(holder);
  },
};

/** Animates a factor on the opacity of all that an object and its descendants draw. */
export function bindOpacity(binder: Binder, object: Object3D, value: unknown, name: string): void {
  for (const each of [value].flat())
    if (each !== null && !/^[-+]=/.test(each as string)) checkNumber(name, each);
  binder.add(object, 'opacity', value, name, OPACITY);
}
