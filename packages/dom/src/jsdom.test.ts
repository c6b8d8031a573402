// @vitest-environment jsdom
import { testWithoutBrowser } from '../test/test-dom.js';

testWithoutBrowser();
