import { type Binder, type Channel, checkNumber } from '@ease/core/adapter';
import type { Material, Mesh, Object3D } from 'three';
import { originalOf, originals, overlay, wrapMethod } from '../drawing/overlay.js';
import { type Factor, isGlass, veilFor } from '../drawing/veil.js';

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
  if (!objects.has(object))
    objects.set(object, { own: 1, factor: { value: 1, isWithGlass: false }, veils: new WeakMap() });
  return objects.get(object)!;
}

/** A child that comes or goes may be the glass of all that fades around it. */
function onChild({ child, target }: { child: Object3D; target: Object3D }): void {
  spread(child);
  if (!hasGlass(child)) return;
  let model = target;
  while (objects.get(model.parent!)?.undoings) model = model.parent!;
  spread(model);
}

function hasGlass(object: Object3D): boolean {
  const { material } = object as Partial<Mesh>;
  const isOwn = Array.isArray(material)
    ? material.some((each) => each && isGlass(each))
    : material && isGlass(material);
  return isOwn || object.children.some(hasGlass);
}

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
    const material = originalOf(own) as Material | undefined;
    if (!material?.isMaterial) return own;
    if (!veils.has(material)) veils.set(material, veilFor(material, factor, object));
    return veils.get(material);
  };
  const undoings = (['childadded', 'childremoved'] as const).map((type) => {
    object.addEventListener(type, onChild);
    return () => object.removeEventListener(type, onChild);
  });
  if ('material' in object) {
    // It may have been given a stand-in that was saved during a fade.
    if (originals.has(object.material as object)) object.material = originalOf(object.material);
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
  const around = objects.get(object.parent!)?.factor;
  const outer = around?.value ?? 1;
  faintness.factor.isWithGlass = outer < 1 ? around!.isWithGlass : faintness.own < 1 && hasGlass(object);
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
