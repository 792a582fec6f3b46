appId: org.clew.workbench
productName: Clew
executableName: clew
artifactName: clew-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
directories:
  output: release
  buildResources: resources
publish: null

# better-sqlite3 ships N-API binaries, in a layout that the rebuilder does not know.
npmRebuild: false

files:
  - dist/{desktop,node,renderer}/**
  - resources/examples/**
  - resources/icon.png
  - LICENSE
  # It is in the bundles, and a dependency only for the types of the library.
  - '!node_modules/zod{,/**}'
  - '!node_modules/better-sqlite3/{build,deps,src}{,/**}'
  - '!node_modules/better-sqlite3/prebuilds/!(${platform}-*)'

extraResources:
  - { from: dist/NOTICES.txt, to: NOTICES.txt }
  - { from: LICENSE, to: LICENSE.txt }

# The host runs from real files, so that its workers, SQLite and Z3's WebAssembly load as they do under Node.
asarUnpack:
  - dist/node/**
  - node_modules/**
  - resources/**

electronFuses:
  # The `clew` command is the application's binary, run as Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Flipping a fuse breaks the signature that Apple silicon needs even of an unsigned build.
  resetAdHocDarwinSignature: true

fileAssociations:
  - { ext: clew, name: Clew project, mimeType: application/x-clew-project, role: Editor }
  - { ext: use, name: USE model, mimeType: text/x-use-model, role: Editor }

linux:
  target: [tar.gz, AppImage, deb]
  extraFiles: { from: main/build/launchers/clew, to: bin/clew }
  category: Development
  synopsis: A workbench for UML and OCL models
  maintainer: The Clew project

mac:
  target: dmg
  extraResources: { from: main/build/launchers/clew, to: bin/clew }
  category: public.app-category.developer-tools

win:
  target: nsis
  extraFiles: { from: main/build/launchers/clew.cmd, to: bin/clew.cmd }

nsis:
  oneClick: false
  # File associations need it.
  perMachine: true
