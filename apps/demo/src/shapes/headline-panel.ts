import { setRange } from '../designer/control.js';
import { find } from '../page/element.js';
import { mayAutoplay } from '../page/motion-preference.js';
import { whenNear } from '../page/visibility.js';
import { byLetters, byLines } from './shown/headline.js';

export function mountHeadlinePanel(): void {
  const headline = find('#words');
  const measure = find<HTMLInputElement>('#measure');
  // A new split reverts the one before it.
  find('#by-lines').addEventListener('click', () => byLines(headline));
  find('#by-letters').addEventListener('click', () => byLetters(headline));
  setRange(measure, 100);
  measure.addEventListener('input', () => {
    setRange(measure, measure.valueAsNumber);
    headline.style.width = `${measure.value}%`;
  });
  void whenNear(headline).then(() => mayAutoplay() && byLines(headline));
}
