import { easeOutQuart, play, spring, stagger, timeline } from '@ease/core';
import { tween } from '@ease/dom';

const rise = { duration: 900, ease: easeOutQuart, delay: stagger(120) };
const pop = { ease: spring({ bounce: 0.4, duration: 1200 }) };

const intro = timeline()
  .add(tween('.hero-kicker', { opacity: [0, 1], x: [-12, 0] }))
  .add(tween('.hero-title > * > *', { y: ['100%', '0%'] }, rise), 100)
  .add(tween('.hero-pitch', { opacity: [0, 1], y: [12, 0] }), '-=600')
  .add(tween('.hero-picture', { opacity: [0, 1], scale: [0.9, 1] }), 200)
  .add(tween('.hero-hill', { y: [100, 0] }, rise), '<')
  .add(tween('.hero-sun', { y: [170, 0] }, pop), '<+=450');

const playback = play(intro);

document.getElementById('replay')!.onclick = () => playback.seek(0).forward();
document.getElementById('rewind')!.onclick = () => playback.backward();
