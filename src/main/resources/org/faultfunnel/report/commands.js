// A command names its folder relative to this page. The page's address tells where that is now.
addEventListener("DOMContentLoaded", () => {
  if (location.protocol !== "file:" || location.host !== "") return;
  const home = decodeURIComponent(location.pathname.replace(/\/[^/]*$/, ""));
  for (const place of document.querySelectorAll("[data-folder]")) {
    const path = place.dataset.folder === "." ? home || "/" : `${home}/${place.dataset.folder}`;
    place.textContent = /^[\w./@%+,-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  }
  document.body.classList.add("located");
});
