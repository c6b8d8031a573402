// Compares the built declarations of every entry point with its report in api/. `--update` rewrites the reports.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints, reportOf, root } from '../workspace.mjs';

const updates = process.argv.includes('--update');
const reportFolder = join(root, 'api');
const reportTempFolder = join(root, 'tests/node_modules/.cache/api');

function extract(entry) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(entry.folder, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: entry.folder,
      mainEntryPointFilePath: entry.types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'ES2023',
            module: 'nodenext',
            strict: true,
            skipLibCheck: true,
            types: [],
          },
          files: [entry.types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: reportOf(entry),
        reportFolder,
        reportTempFolder,
        // A type that a public signature mentions is part of the API, whether or not it is exported.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  return Extractor.invoke(config, {
    localBuild: updates,
    printApiReportDiff: !updates,
    messageCallback(message) {
      // Its own notes give a way to update that is not this project's.
      if (message.category === 'console' && message.messageId !== 'console-api-report-diff')
        message.handled = true;
    },
  });
}

const problems = [];
for (const entry of entryPoints) {
  const { errorCount, apiReportChanged } = extract(entry);
  if (errorCount > 0) problems.push(`The declarations of ${entry.specifier} do not compile.`);
  else if (apiReportChanged && !updates)
    problems.push(`${entry.specifier} differs from api/${reportOf(entry)}.`);
}
for (const file of readdirSync(reportFolder)) {
  if (entryPoints.some((entry) => reportOf(entry) === file)) continue;
  if (updates) rmSync(join(reportFolder, file));
  else problems.push(`api/${file} belongs to no entry point.`);
}

if (problems.length > 0) {
  console.error(
    `${problems.join('\n')}\nIf the API is meant to change, run \`npm run api\` and commit the reports.`,
  );
  process.exit(1);
}
console.log(`${entryPoints.length} API reports are up to date.`);
