appId: app.muster.desktop
productName: Muster
copyright: Copyright © 2026 The Muster contributors
icon: resources/icon.png
directories:
  output: dist
  buildResources: resources
files:
  - out/**
  - resources/icon.png
  # The command line's own Node has no use inside Electron, nor have SQLite's sources.
  - '!node_modules/node/**'
  - '!node_modules/node-*/**'
  - '!node_modules/better-sqlite3/{deps,src,build}/**'
extraResources:
  - LICENSE
  - THIRD-PARTY-NOTICES.txt
asarUnpack:
  - '**/*.node'
# better-sqlite3 ships Node-API binaries, which every Electron loads as they are.
npmRebuild: false
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

win:
  target: [nsis, portable]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
portable:
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: [x64, arm64]

linux:
  category: Office
  target: [AppImage, tar.gz]
