import { animate, easeOutExpo } from '@ease/core';

const card = document.querySelector('.sales')!;
const figure = card.querySelector('.sales-figure')!;
const dollars = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
});

const sales = { total: 0 };
const onUpdate = () => (figure.textContent = dollars.format(sales.total));

function count() {
  const period = card.querySelector<HTMLInputElement>(':checked')!;
  // Only @ease/dom reads this preference by itself.
  const isCalm = matchMedia('(prefers-reduced-motion)').matches;
  animate(
    sales,
    { total: Number(period.value) },
    { duration: isCalm ? 0 : 1400, ease: easeOutExpo, onUpdate },
  );
}

card.addEventListener('change', count);
count();
