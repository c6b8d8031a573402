export { mixShape } from './shape/mix-shape.js';
