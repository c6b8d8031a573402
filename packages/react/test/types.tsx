// Compiled against the types of React 18 and of React 19.
import { animate } from '@ease/dom';
import type { MouseEvent } from 'react';
import { useEase } from '../src/index.js';

export function Plain({ x }: { x: number }) {
  const { ref } = useEase(() => void animate('.bar', { x }), [x]);
  return <div ref={ref} />;
}

export function OwnRoot() {
  const { ref, wrap } = useEase<HTMLUListElement>(({ signal }) => {
    const playback = animate(ref.current!, { opacity: [0, 1] });
    void fetch('/items', { signal });
    return () => playback.revert();
  });
  const press = wrap((event: MouseEvent<HTMLElement>) => animate(event.currentTarget, { scale: 0.9 }));
  // @ts-expect-error A wrapped handler keeps its parameters.
  press('text');
  return (
    <ul ref={ref} onClick={press} onPointerEnter={wrap((event) => animate(event.currentTarget, { y: 4 }))} />
  );
}

export function OneLine() {
  const { ref } = useEase(() => animate(ref.current!, { opacity: [0, 1] }));
  return <div ref={ref} />;
}
