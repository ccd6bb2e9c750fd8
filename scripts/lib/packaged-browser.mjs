/** The headless Chromium inside @sparticuz/chromium, for machines that have no browser. */
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import { extract } from 'tar-fs';
import { fromRoot } from './paths.mjs';

const PACKAGE = fromRoot('node_modules', '@sparticuz', 'chromium');

// The package's own unpacker leaves out the NSS libraries unless it runs on AWS Lambda, and
// trusts any file called "chromium" in the temporary folder.
async function unpack(folder) {
  fs.mkdirSync(dirname(folder), { recursive: true });
  const staging = fs.mkdtempSync(`${folder}-`);
  const inflate = (name, output) =>
    pipeline(fs.createReadStream(join(PACKAGE, 'bin', name)), createBrotliDecompress(), output);
  await Promise.all([
    inflate('chromium.br', fs.createWriteStream(join(staging, 'chromium'), { mode: 0o755 })),
    inflate('al2023.tar.br', extract(staging)),
    inflate('swiftshader.tar.br', extract(staging)),
    inflate('fonts.tar.br', extract(staging)),
  ]);
  // The system's fonts are left out, so that text has the same size on every machine.
  fs.writeFileSync(
    join(staging, 'fonts.conf'),
    `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`,
  );
  // Another run may have finished unpacking meanwhile.
  if (fs.existsSync(folder)) fs.rmSync(staging, { recursive: true });
  else fs.renameSync(staging, folder);
}

/** Puppeteer's options for that browser, unpacked on first use with its libraries and a font. */
export async function packagedBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'No browser found, and the packaged one runs only on x64 Linux. ' +
        'Install Chrome or Chromium, or set CHROME_PATH to it.',
    );
  }
  const { version } = JSON.parse(fs.readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const folder = fromRoot('node_modules', '.cache', `chromium-${version}`);
  if (!fs.existsSync(folder)) await unpack(folder);
  const libraries = [join(folder, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean);
  return {
    executablePath: join(folder, 'chromium'),
    headless: 'shell',
    args: [],
    env: {
      ...process.env,
      LD_LIBRARY_PATH: libraries.join(':'),
      FONTCONFIG_FILE: join(folder, 'fonts.conf'),
    },
  };
}
