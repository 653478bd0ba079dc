// Shows each frame at three widths, and writes what a reader would see into the title, as JSON.
const measure = (view) => {
  const all = (selector) => [...view.document.querySelectorAll(selector)];
  const isShown = (element) => element.getClientRects().length > 0;
  const right = view.document.documentElement.clientWidth;

  const words = [];
  const texts = view.document.createTreeWalker(view.document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const range = view.document.createRange();
    range.selectNode(texts.currentNode);
    const box = range.getBoundingClientRect();
    if (box.height > 0 && box.bottom <= view.innerHeight && box.right <= right) words.push(texts.currentNode.data);
  }

  const unfold = (isOpen) => all("td details").forEach((details) => (details.open = isOpen));
  const foldedCommandsShown = all("td .command").filter(isShown).length;
  unfold(true);
  const unfoldedCommandsHidden = all("td .command").filter((command) => !isShown(command)).length;
  const offScreen = all("td, p, pre, dd, figure").filter((each) => each.getBoundingClientRect().right > right);
  unfold(false);

  const pixels = (text) => parseFloat(view.getComputedStyle(text).fontSize) * text.ownerSVGElement.getScreenCTM().a;
  return {
    firstScreen: words.join(" ").replace(/[ \n]+/g, " "),
    offScreen: offScreen.map((each) => each.textContent),
    leastChartFont: Math.min(...all(".chart text").map(pixels)),
    foldedCommandsShown,
    unfoldedCommandsHidden,
    commands: [...new Set(all(".command").map((command) => command.textContent))],
  };
};

addEventListener("load", () => {
  const seen = [...document.querySelectorAll("iframe")].map((frame) => {
    const byWidth = {};
    for (const width of [1366, 600, 390]) {
      frame.width = width;
      frame.getBoundingClientRect(); // Lays the frame out now, and not at the next paint.
      frame.contentWindow.dispatchEvent(new Event("resize"));
      byWidth[width] = measure(frame.contentWindow);
    }
    return byWidth;
  });
  document.title = encodeURIComponent(JSON.stringify(seen));
});
