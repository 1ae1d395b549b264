import manifest from './package.json' with { type: 'json' }

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.maxsum.app',
  directories: { output: 'dist', buildResources: 'resources' },
  electronDist: process.env.ELECTRON_OVERRIDE_DIST_PATH,
  // The native modules come prebuilt for Node-API, which every Electron shares.
  npmRebuild: false,
  files: [
    'out',
    '!out/bundled',
    'resources/example',
    'resources/genes',
    '!node_modules/better-sqlite3/{deps,src}',
    '!node_modules/better-sqlite3/prebuilds/linuxmusl-*',
    '!node_modules/node-addon-api',
  ],
  asarUnpack: ['**/*.node', 'resources/example/*'],
  extraResources: ['LICENSE', { from: 'out/THIRD-PARTY-NOTICES.txt', to: 'THIRD-PARTY-NOTICES.txt' }],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    // Changing a fuse breaks the signature that Apple silicon requires, even of an unsigned app.
    resetAdHocDarwinSignature: true,
  },
  fileAssociations: [{ ext: 'maxsum', name: 'Maxsum project', mimeType: 'application/x-maxsum', role: 'Editor' }],
  linux: {
    target: ['AppImage', 'tar.gz'],
    icon: 'resources/icon.svg',
    category: 'Science',
    synopsis: manifest.description,
    syncDesktopName: true,
    extraFiles: [{ from: 'resources/linux/start-maxsum', to: 'start-maxsum' }],
    extraResources: [{ from: 'resources/linux/explain-sandbox', to: 'explain-sandbox' }],
  },
  // By default its menu entry turns the sandbox off, on every system.
  appImage: { executableArgs: [] },
  mac: { target: 'dmg', icon: 'out/icon.png', category: 'public.app-category.education', minimumSystemVersion: '13.0' },
  win: { target: 'nsis', icon: 'out/icon.png' },
  // electron-builder registers a file association only in an install for all users.
  nsis: { oneClick: false, perMachine: true, license: 'LICENSE' },
}
