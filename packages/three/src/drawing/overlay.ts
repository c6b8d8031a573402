/**
 * Makes a field read as `view` of the user's own value, which the user can go on setting. The function that this
 * returns makes it an ordinary field again, with the value that the user set last.
 */
export function overlay<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  view: (own: Holder[Key]) => unknown,
  onSet?: () => void,
): () => void {
  const field = Object.getOwnPropertyDescriptor(holder, key);
  let own = holder[key];
  Object.defineProperty(holder, key, {
    configurable: true,
    enumerable: true,
    get: () => view(own),
    set(value: Holder[Key]) {
      own = originalOf(value);
      onSet?.();
    },
  });
  return () => {
    if (field) Object.defineProperty(holder, key, field);
    else delete holder[key];
    if (holder[key] !== own) holder[key] = own;
  };
}

/** What each wrapper or stand-in was made from, so that one which the user saves and puts back does not stay. */
export const originals: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

export const originalOf = <Value>(value: Value): Value => (originals.get(value as object) as Value) ?? value;

/** Has `around` called in place of a method, and of any that the user sets later. Returns the undoing. */
export function wrapMethod<Parameters extends unknown[]>(
  holder: object,
  key: string,
  around: (inner: (...parameters: Parameters) => unknown, ...parameters: Parameters) => unknown,
): () => void {
  type Method = (...parameters: Parameters) => unknown;
  let isOn = true;
  let wrapper: Method | undefined;
  const undo = overlay(holder as Record<string, Method>, key, (own) => {
    if (originalOf(wrapper) !== own) {
      const inner = own.bind(holder);
      // A method of the user's may go on calling the wrapper.
      wrapper = (...parameters) => (isOn ? around(inner, ...parameters) : inner(...parameters));
      // three tells programs apart by the text of `onBeforeCompile`.
      wrapper.toString = () => own.toString();
      originals.set(wrapper, own);
    }
    return wrapper;
  });
  return () => {
    isOn = false;
    undo();
  };
}
