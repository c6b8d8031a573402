import { easeInBack, easeInOutBack, easeOutBack } from './back.js';
import { easeInCirc, easeInOutCirc, easeOutCirc } from './circ.js';
import type { Easing } from './easing.js';
import { easeInElastic, easeInOutElastic, easeOutElastic } from './elastic.js';
import { easeInExpo, easeInOutExpo, easeOutExpo } from './expo.js';
import { easeInBounce, easeInOutBounce, easeOutBounce } from './penner-bounce.js';
import {
  easeInCubic,
  easeInOutCubic,
  easeInOutQuad,
  easeInOutQuart,
  easeInOutQuint,
  easeInQuad,
  easeInQuart,
  easeInQuint,
  easeOutCubic,
  easeOutQuad,
  easeOutQuart,
  easeOutQuint,
} from './power.js';
import { easeInOutSine, easeInSine, easeOutSine } from './sine.js';

/** The ease-in, ease-out and ease-in-out of each family. */
export const FAMILIES: Readonly<Record<string, readonly Easing[]>> = {
  quad: [easeInQuad, easeOutQuad, easeInOutQuad],
  cubic: [easeInCubic, easeOutCubic, easeInOutCubic],
  quart: [easeInQuart, easeOutQuart, easeInOutQuart],
  quint: [easeInQuint, easeOutQuint, easeInOutQuint],
  sine: [easeInSine, easeOutSine, easeInOutSine],
  expo: [easeInExpo, easeOutExpo, easeInOutExpo],
  circ: [easeInCirc, easeOutCirc, easeInOutCirc],
  back: [easeInBack, easeOutBack, easeInOutBack],
  elastic: [easeInElastic, easeOutElastic, easeInOutElastic],
  bounce: [easeInBounce, easeOutBounce, easeInOutBounce],
};
