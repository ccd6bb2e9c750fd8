const MIB = 2 ** 20;

/** What a thread holds once its garbage is collected. Typed arrays lie outside the heap. */
async function heldMib(client) {
  // Elements and their wrappers are in two heaps, which free each other in turns.
  for (let round = 0; round < 3; round++) await client.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await client.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / MIB;
}

export async function memoryOf(page) {
  const client = await page.createCDPSession();
  const totalMib = await heldMib(client);
  const { nodes, jsEventListeners } = await client.send('Memory.getDOMCounters');
  await client.detach();
  return { totalMib, nodes, listeners: jsEventListeners };
}

/** The audio worklet has a heap of its own. */
export async function workletMibOf(page) {
  const client = await page.createCDPSession();
  const attached = [];
  client.on('Target.attachedToTarget', (event) => attached.push(event));
  await client.send('Target.setAutoAttach', {
    autoAttach: true,
    flatten: true,
    waitForDebuggerOnStart: false,
  });
  const worklet = attached.find(({ targetInfo }) => targetInfo.type === 'worklet');
  if (!worklet) throw new Error('The page has no worklet.');
  const mib = await heldMib(client.connection().session(worklet.sessionId));
  await client.detach();
  return mib;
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
