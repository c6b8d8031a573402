/** The numbers from 0 up to `count`, in an order that depends on nothing but `count` and `seed`. */
export function shuffled(count: number, seed: number): number[] {
  // A seed such as `Math.random()` differs only in its fraction.
  let state = Math.floor(seed) ^ ((seed % 1) * 2 ** 32);
  // A Weyl sequence through MurmurHash3's finaliser, so that neighbouring seeds share nothing.
  const random = (): number => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  const order: number[] = [];
  for (let i = 0; i < count; i++) {
    const other = Math.floor(random() * (i + 1));
    order[i] = order[other];
    order[other] = i;
  }
  return order;
}
