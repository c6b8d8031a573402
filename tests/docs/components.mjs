import { compile as compileSvelte } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

const compilers = {
  vue: (code) => compileScript(parse(code).descriptor, { id: 'recipe', inlineTemplate: true }).content,
  svelte: (code) => compileSvelte(code, {}).js.code,
};

/** A sample as a script: a Vue or Svelte component is compiled, and anything else is left as it is. */
export const toModule = (language, code) => compilers[language]?.(code) ?? code;
