/** Throws for a playback that is given in place of a clip. */
export function explainClip(clip: unknown): void {
  if (typeof (clip as { seek?: unknown } | undefined)?.seek !== 'function') return;
  throw new TypeError(
    'Ease: the clip must be made by tween() or timeline(), not animate(), which starts to play at once. Write tween() with the same arguments',
  );
}
