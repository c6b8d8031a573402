// What the production build leaves out of a compiled module. All of it is words, so behaviour cannot differ.
import { parseSync } from 'oxc-parser';

export const isHint = (path) => /(^|[\\/])hints[\\/]/.test(path);

/** A node, and every node below it. */
function nodesIn(node, found = []) {
  if (node.type) found.push(node);
  for (const child of Object.values(node)) if (child && typeof child === 'object') nodesIn(child, found);
  return found;
}

/** The imports from a `hints` folder, and the statements that call them. */
function hintCuts(path, nodes) {
  const imports = nodes.filter(({ source }) => source && isHint(source.value));
  const exported = imports.find(({ type }) => type !== 'ImportDeclaration');
  if (exported) throw new Error(`${path}: ${exported.source.value} is a hint, so it can only be imported.`);
  const hints = new Set(imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)));
  const calls = nodes.filter(
    ({ type, expression }) => type === 'ExpressionStatement' && hints.has(expression.callee?.name),
  );
  // The semicolon stays, as the call may be all the body of an `if`.
  const cuts = [...imports, ...calls].map(({ start, end }) => ({ start, end, text: ';' }));
  const isCut = (node) => cuts.some(({ start, end }) => node.start >= start && node.end <= end);
  const left = nodes.find((node) => node.type === 'Identifier' && hints.has(node.name) && !isCut(node));
  if (left)
    throw new Error(`${path}: call the hint ${left.name} as a statement of its own, so that it can go.`);
  return cuts;
}

/** The last argument of `refuse(name, value, wanted)`. */
function wantedCut({ type, callee, arguments: list }) {
  if (type !== 'CallExpression' || callee.name !== 'refuse' || list.length !== 3) return [];
  return { start: list[2].start, end: list[2].end, text: '' };
}

/** The pieces of text that a message is written in, each with the quote that ends it. */
function textsOf(node, code) {
  if (node.operator === '+') return [node.left, node.right].flatMap((side) => textsOf(side, code));
  const pieces = node.quasis ?? (typeof node.value === 'string' ? [node] : []);
  return pieces.map(({ start, end }) => ({ start, text: code.slice(start, end), quote: code[node.start] }));
}

/** All but the first sentence of `new TypeError('Ease: The cause. The fix')`. */
function adviceCut({ type, arguments: list }, code) {
  const texts = type === 'NewExpression' && list.length > 0 ? textsOf(list[0], code) : [];
  const first = /^.?Ease: /.test(texts[0]?.text) && texts.find(({ text }) => text.includes('. '));
  return first ? { start: first.start + first.text.indexOf('. '), end: list[0].end, text: first.quote } : [];
}

/** A module without its hints and advice. All else keeps its line and column, so its source map still holds. */
export function strip(path, code) {
  const { program, errors } = parseSync(path, code);
  if (errors.length > 0) throw new Error(`${path}: ${errors[0].message}`);
  const nodes = nodesIn(program);
  const words = nodes.flatMap((node) => [wantedCut(node), adviceCut(node, code)].flat());
  // The longest goes last, so that nothing is left of a cut within another.
  const cuts = [...hintCuts(path, nodes), ...words].sort((a, b) => a.end - a.start - (b.end - b.start));
  return cuts.reduce((kept, { start, end, text }) => {
    const blank = kept.slice(start + text.length, end).replace(/./g, ' ');
    return kept.slice(0, start) + text + blank + kept.slice(end);
  }, code);
}
