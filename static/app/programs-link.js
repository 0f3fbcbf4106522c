// Loads the Programs screen on first use, and passes the page's calls on to it. src/web/platform/programs.rs calls this.

/** @type {Promise<any> | undefined} */
let screen;

/** @param {string} lang */
function load(lang) {
  screen ??= import(new URL("programs.js", import.meta.url).href).then(async (module) => {
    await module.default();
    return module.Screen.mount(lang);
  });
  return screen;
}

/**
 * Every file in a dropped or chosen item, with its path.
 * @param {File | FileSystemEntry} item
 * @returns {Promise<[string, File][]>}
 */
async function filesIn(item) {
  if (item instanceof File) return [[item.webkitRelativePath || item.name, item]];
  if (item.isFile) return [[item.fullPath.slice(1), await new Promise((...ends) => /** @type {FileSystemFileEntry} */ (item).file(...ends))]];
  const reader = /** @type {FileSystemDirectoryEntry} */ (item).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((...ends) => reader.readEntries(...ends));
    // An empty folder still has to be named in a refusal.
    if (batch.length === 0) return files.length > 0 ? files : [[`${item.fullPath.slice(1)}/`, new File([], "")]];
    files.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

/** @param {string} lang */
export const show = async (lang) => (await load(lang)).speak(lang);

/** @param {string} lang @param {string} name */
export const sample = async (lang, name) => (await load(lang)).sample(name);

/** @param {string} lang @param {(File | FileSystemEntry)[]} items */
export async function open(lang, items) {
  const files = (await Promise.all(items.map(filesIn))).flat();
  (await load(lang)).open(files.map(([path]) => path), files.map(([, file]) => file));
}
