import { loadOnDemand } from '../../shared/scheduling/load-on-demand.js';
import { drawCanvas } from './draw-canvas.js';
import type { RasterSize } from './draw-canvas.js';
import type { Scene } from './scene.js';
import { stampJpeg, stampPng } from './stamp-dpi.js';
import { writeBmp } from './write-bmp.js';
import { writeEmf } from './write-emf.js';
import { writeSvg } from './write-svg.js';

const JPEG_QUALITY = 0.95;

export interface PictureFormat {
  readonly label: string;
  readonly extension: string;
  readonly type: string;
  readonly isVector?: boolean;
  readonly write: (scene: Scene, size: RasterSize) => BlobPart[] | Promise<BlobPart[]>;
}

async function encode(
  scene: Scene,
  size: RasterSize,
  type: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const { canvas } = drawCanvas(scene, size);
  const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done, type, JPEG_QUALITY));
  if (blob?.type !== type)
    throw new Error('The browser could not encode the picture. Lower the resolution.');
  return new Uint8Array(await blob.arrayBuffer());
}

const pixelsOf = (scene: Scene, size: RasterSize): ImageData =>
  drawCanvas(scene, size).getImageData(0, 0, size.width, size.height);

export const PICTURE_FORMATS = {
  png: {
    label: 'PNG',
    extension: 'png',
    type: 'image/png',
    write: async (scene, size) => stampPng(await encode(scene, size, 'image/png'), size.dpi),
  },
  jpeg: {
    label: 'JPEG',
    extension: 'jpg',
    type: 'image/jpeg',
    write: async (scene, size) => stampJpeg(await encode(scene, size, 'image/jpeg'), size.dpi),
  },
  bmp: {
    label: 'BMP',
    extension: 'bmp',
    type: 'image/bmp',
    write: (scene, size) => [writeBmp(pixelsOf(scene, size), size.dpi)],
  },
  gif: {
    label: 'GIF',
    extension: 'gif',
    type: 'image/gif',
    write: async (scene, size) => {
      const { writeGif } = await loadOnDemand(() => import('./write-gif.js'));
      return [writeGif(pixelsOf(scene, size))];
    },
  },
  svg: {
    label: 'SVG (vector)',
    extension: 'svg',
    type: 'image/svg+xml',
    isVector: true,
    write: (scene) => [writeSvg(scene)],
  },
  emf: {
    label: 'EMF (vector)',
    extension: 'emf',
    type: 'image/emf',
    isVector: true,
    write: (scene) => [writeEmf(scene)],
  },
} satisfies Record<string, PictureFormat>;
