import { expect, test } from 'vitest';
import { pages, readPage } from './markdown.mjs';
import { MARKUP, SCRIPTS, typeCheck } from './type-check.mjs';

const NOT_CODE = ['sh', 'text', 'json', 'css', 'glsl'];
const samples = pages.flatMap((page) => readPage(page).blocks.map((block) => ({ page, block })));

test('every sample compiles against the built packages', () => {
  expect(typeCheck(samples.filter(({ block }) => !NOT_CODE.includes(block.language))).join('\n')).toBe('');
});

test('every sample names a language that is checked, or that is not script', () => {
  const known = [...SCRIPTS, ...Object.keys(MARKUP), ...NOT_CODE];
  const others = samples.filter(({ block }) => !known.includes(block.language));
  expect(others.map(({ page, block }) => `${page}:${block.line - 1} "${block.language}"`)).toEqual([]);
});

test('a wrong sample is reported with its page and line', () => {
  const code = "import { animate } from '@ease/core';\nanimate({ x: 0 }, { y: 1 });\n";
  const errors = typeCheck([
    { page: 'script.md', block: { language: 'ts', line: 10, code } },
    {
      page: 'markup.md',
      block: { language: 'vue', line: 20, code: `<script setup lang="ts">\n${code}</script>` },
    },
  ]);
  expect(errors.map((error) => error.split(' ')[0])).toEqual(['script.md:11', 'markup.md:22']);
});
