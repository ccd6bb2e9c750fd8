/** The browser reads the URL some time after the click, so it must stay valid for a while. */
const URL_LIFE_MS = 30_000;

export function saveFile(
  name: string,
  content: string | Uint8Array | Blob,
  type = 'application/octet-stream',
): void {
  const link = document.createElement('a');
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.href = url;
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFE_MS);
}
