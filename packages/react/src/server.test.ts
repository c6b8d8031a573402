import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Hero } from '../test/hero.js';

test('a component renders in Node, with no trace of its motion', () => {
  expect(renderToString(createElement(Hero))).toBe('<div><h1>Hello</h1></div>');
});

test.each(['index', 'fiber', 'production/index', 'production/fiber'])(
  'the built %s is marked for the client',
  (entry) => {
    expect(readFileSync(new URL(`../dist/${entry}.js`, import.meta.url), 'utf8')).toMatch(/^'use client';/);
  },
);
