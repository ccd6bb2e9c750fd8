/** Without the clipboard API, as on a plain HTTP page, it falls back on copying a selection. */
export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    let isCopied = false;
    const supply = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
      isCopied = true;
    };
    document.addEventListener('copy', supply);
    document.execCommand('copy');
    document.removeEventListener('copy', supply);
    if (!isCopied) throw new Error('The browser refused the clipboard. Download the file instead.');
  }
}
