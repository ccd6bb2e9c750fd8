const MIB = 2 ** 20;

/** What the page holds once its garbage is collected. Typed arrays lie outside the heap. */
export async function memoryOf(page) {
  const client = await page.createCDPSession();
  // Elements and their wrappers are in two heaps, which free each other in turns.
  for (let round = 0; round < 3; round++) await client.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await client.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await client.send('Memory.getDOMCounters');
  await client.detach();
  return {
    totalMib: (usedSize + backingStorageSize) / MIB,
    nodes,
    listeners: jsEventListeners,
  };
}

/** The heap's objects in a snapshot, apart from the code that the browser goes on compiling. */
export async function heapPartsOf(page) {
  const client = await page.createCDPSession();
  const chunks = [];
  client.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await client.send('HeapProfiler.takeHeapSnapshot');
  await client.detach();
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [typeAt, sizeAt] = ['type', 'self_size'].map((name) => fields.indexOf(name));
  const parts = { codeMib: 0, dataMib: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[typeAt][nodes[at + typeAt]];
    parts[type === 'code' ? 'codeMib' : 'dataMib'] += nodes[at + sizeAt] / MIB;
  }
  return parts;
}
