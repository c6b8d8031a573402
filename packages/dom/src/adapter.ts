import { type Adapter, isPath, refuse } from '@ease/core/adapter';
import { bindPath } from './bind/path.js';
import { bindStyle } from './bind/style.js';
import { prepareParser } from './css/declaration.js';
import { type AnimateOptions, checkOptions, type TweenOptions } from './options.js';
import { subjectOf } from './page/subject.js';
import { bindAttribute } from './script/attribute.js';
import { bindScroll } from './script/scroll.js';
import { listStyleTargets, type Target } from './targets.js';

function checkRecord(name: string, props: unknown): object {
  return props && typeof props === 'object' && !Array.isArray(props)
    ? props
    : refuse(name, props, 'an object of values');
}

export const elementAdapter: Adapter<Target, TweenOptions> = {
  options: ['colorSpace', 'orient', 'pseudoElement', 'reducedMotion'],

  targets(input, options) {
    checkOptions(options);
    return listStyleTargets(input, options.pseudoElement, (options as AnimateOptions).signal);
  },

  bind(binder, target, given) {
    const { orient = false } = binder.options;
    const subject = 'nodeType' in target ? subjectOf(target) : target;
    const { element, pseudoElement } = subject;
    const props = checkRecord('props', given);
    // A function is given the element, also where the target is one of its pseudo-elements.
    const resolve = (value: unknown): unknown =>
      binder.resolve(
        pseudoElement && typeof value === 'function'
          ? (index: number, count: number) => value(index, count, element)
          : value,
      );
    let hasPath = false;
    prepareParser(element);
    for (const [name, each] of Object.entries(props)) {
      const value = resolve(each);
      const isScroll = name === 'scrollTop' || name === 'scrollLeft';
      if (pseudoElement && (isScroll || name === 'attr'))
        refuse(name, value, `left out for ${pseudoElement}, which has only styles`);
      if (isScroll) bindScroll(binder, element, name, value);
      else if (name === 'attr') {
        for (const [key, text] of Object.entries(checkRecord(name, value)))
          bindAttribute(binder, element, key, resolve(text));
      } else if (name === 'translate' && isPath(value)) {
        hasPath = true;
        bindPath(binder, subject, value, orient);
      } else bindStyle({ binder, subject, name, props }, value);
    }
    if (orient !== false && !hasPath) refuse('orient', orient, 'left out unless translate is a path');
  },
};
