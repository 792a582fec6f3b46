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
  - dist/NOTICES.txt
  - resources/examples/**
  - resources/icon.png
  - LICENSE
  # The packaged Node serves the command line only.
  - '!node_modules/{node,node-*}{,/**}'
  - '!node_modules/better-sqlite3/{build,deps,src}{,/**}'
  - '!node_modules/better-sqlite3/prebuilds/!(${platform}-*)'

# The host runs from real files, so that its workers, SQLite and Z3's WebAssembly load as they do under Node.
asarUnpack:
  - dist/node/**
  - node_modules/**
  - resources/**

electronFuses:
  runAsNode: false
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
  target: [AppImage, deb]
  category: Development
  synopsis: A workbench for UML and OCL models
  maintainer: The Clew project

mac:
  target: dmg
  category: public.app-category.developer-tools

win:
  target: nsis

nsis:
  oneClick: false
  # File associations need it.
  perMachine: true
