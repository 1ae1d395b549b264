import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import { packageFile } from '../src-main/runtime/locate.ts'
import { PROJECT_EXTENSION } from '../src-shared/api/bridge.ts'

const FOLDER = `opt/${manifest.productName}`
const MIME_TYPE = 'application/x-maxsum'

function control(architecture: string): string {
  return `Package: maxsum
Version: ${manifest.version}
Architecture: ${architecture}
Maintainer: ${manifest.author}
Section: science
Priority: optional
Depends: libc6 (>= 2.34), libstdc++6 (>= 11), libgtk-3-0t64 | libgtk-3-0, libnss3, libgbm1, libasound2t64 | libasound2
Description: sub-matrices of maximal sum in gene expression data
 ${manifest.description}
`
}

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=${manifest.productName}
Comment=${manifest.description}
Exec=/${FOLDER}/maxsum %f
Icon=maxsum
Categories=Science;Biology;
MimeType=${MIME_TYPE};
`

const FILE_TYPE = `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="${MIME_TYPE}">
    <comment>Maxsum project</comment>
    <icon name="maxsum"/>
    <glob pattern="*${PROJECT_EXTENSION}"/>
  </mime-type>
</mime-info>
`

/**
 * Makes a Debian package of the app's unpacked folder, and returns its path. electron-builder's own deb target demands
 * a home page and an e-mail address. Nothing goes on the PATH, where `maxsum` is the command line.
 */
export function buildDeb(unpacked: string, outFolder: string): string {
  const architecture = execFileSync('dpkg', ['--print-architecture'], { encoding: 'utf8' }).trim()
  const files = {
    'DEBIAN/control': control(architecture),
    [`usr/share/applications/${manifest.desktopName}`]: DESKTOP_ENTRY,
    'usr/share/mime/packages/maxsum.xml': FILE_TYPE,
    'usr/share/icons/hicolor/scalable/apps/maxsum.svg': readFileSync(packageFile('resources', 'icon.svg')),
    'usr/share/doc/maxsum/copyright': readFileSync(packageFile('LICENSE')),
  }
  const deb = join(outFolder, `maxsum_${manifest.version}_${architecture}.deb`)
  const tree = mkdtempSync(join(tmpdir(), 'maxsum-deb-'))
  try {
    cpSync(unpacked, join(tree, FOLDER), { recursive: true })
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(tree, name)), { recursive: true })
      writeFileSync(join(tree, name), content)
    }
    execFileSync('chmod', ['-R', 'u=rwX,go=rX', tree])
    // Where user namespaces are restricted, as on Ubuntu 24.04, Chromium needs this for its sandbox.
    chmodSync(join(tree, FOLDER, 'chrome-sandbox'), 0o4755)
    execFileSync('dpkg-deb', ['--root-owner-group', '--build', tree, deb])
    return deb
  } finally {
    rmSync(tree, { recursive: true })
  }
}

if (import.meta.main) {
  const unpacked = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`
  console.log(`Wrote ${buildDeb(packageFile('dist', unpacked), packageFile('dist'))}.`)
}
