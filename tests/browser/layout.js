/** The texts on a page that are drawn over another, or are cut off at their top or bottom. It runs in the page. */
export function misprints() {
  const texts = [];
  const faults = [];
  const walker = document.createTreeWalker(document.querySelector("#app"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const element = node.parentElement;
    if (!node.data.trim() || element.closest("select, textarea") || !element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const rect of range.getClientRects()) {
      let { left, right, top, bottom } = rect;
      // What floats or sticks is meant to cover the rest.
      let layer = null;
      let isCut = false;
      for (let box = element; box; box = box.parentElement) {
        const style = getComputedStyle(box);
        if (["fixed", "sticky"].includes(style.position) || box.matches(".menu > div")) layer ??= box;
        if (style.overflowY === "visible") continue;
        const frame = box.getBoundingClientRect();
        const before = bottom - top;
        [left, right, top, bottom] = [Math.max(left, frame.left), Math.min(right, frame.right), Math.max(top, frame.top), Math.min(bottom, frame.bottom)];
        const scrolls = /auto|scroll/.test(style.overflowY) || box.matches(".editor");
        isCut ||= !scrolls && style.writingMode.startsWith("horizontal") && bottom - top < before * 0.75;
      }
      if (right - left < 2 || bottom - top < 3) continue;
      if (isCut) faults.push(`cut: ${node.data}`);
      texts.push({ node, layer, left, right, top, bottom });
    }
  }
  const shared = (one, other, from, to) => Math.min(one[to], other[to]) - Math.max(one[from], other[from]);
  for (const [index, one] of texts.entries()) {
    for (const other of texts.slice(index + 1).filter((other) => other.layer === one.layer && other.node !== one.node)) {
      if (shared(one, other, "left", "right") > 3 && shared(one, other, "top", "bottom") > 5) faults.push(`overprinted: ${one.node.data} | ${other.node.data}`);
    }
  }
  return faults;
}
