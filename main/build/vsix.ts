// Packs the VS Code extension. A .vsix is a zip with two manifests; the publishing tool would bring a signer and a
// keychain for that.
import fs from 'node:fs';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { questionsSchema } from '../folder/schema.ts';
import { packageRoot } from '../paths.ts';
import { modelGrammar, scriptGrammar } from '../vscode/grammar.ts';
import { languageConfiguration, manifestOf } from '../vscode/manifest.ts';

const contentTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".cjs" ContentType="application/javascript"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

const packageManifest = (manifest: ReturnType<typeof manifestOf>): string => `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${manifest.description}</Description>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`;

export function writeVsix(target: string, bundle: string, notices: string): void {
  const { version } = JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'), 'utf8')) as {
    version: string;
  };
  const manifest = manifestOf(version);
  const json = (value: unknown): string => JSON.stringify(value, null, 2);
  const files = {
    '[Content_Types].xml': contentTypes,
    'extension.vsixmanifest': packageManifest(manifest),
    'extension/package.json': json(manifest),
    'extension/extension.cjs': fs.readFileSync(bundle, 'utf8'),
    'extension/language.json': json(languageConfiguration),
    'extension/use.json': json(modelGrammar),
    'extension/soil.json': json(scriptGrammar),
    'extension/questions.schema.json': json(questionsSchema()),
    'extension/NOTICES.txt': notices,
  };
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(
    target,
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))),
  );
}
