// @vitest-environment happy-dom
import { testWithoutBrowser } from '../test/test-dom.js';

testWithoutBrowser();
