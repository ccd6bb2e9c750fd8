/** Loads a `src`. A failure's message names the URL and the cause, ready to show. */
export async function fetchBytes(src: string, signal?: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(src, { signal }).catch((error: unknown) => {
    if (signal?.aborted) throw error;
    throw new Error(
      `Could not load “${src}”. Check the address, and that its server allows this page.`,
    );
  });
  if (!response.ok)
    throw new Error(`Could not load “${src}”: the server answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}
