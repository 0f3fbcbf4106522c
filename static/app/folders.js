// Walks dropped folders, whose API is all callbacks. src/web/platform/folders.rs calls this.

/**
 * Every file in a dropped or chosen item, with its path.
 * @param {File | FileSystemEntry} item
 * @returns {Promise<[string, File][]>}
 */
async function walk(item) {
  if (item instanceof File) return [[item.webkitRelativePath || item.name, item]];
  if (item.isFile) return [[item.fullPath.slice(1), await new Promise((...ends) => /** @type {FileSystemFileEntry} */ (item).file(...ends))]];
  const reader = /** @type {FileSystemDirectoryEntry} */ (item).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((...ends) => reader.readEntries(...ends));
    // An empty folder still has to be named in a refusal.
    if (batch.length === 0) return files.length > 0 ? files : [[`${item.fullPath.slice(1)}/`, new File([], "")]];
    files.push(...(await Promise.all(batch.map(walk))).flat());
  }
}

/** @param {(File | FileSystemEntry)[]} items */
export const filesIn = async (items) => (await Promise.all(items.map(walk))).flat();
