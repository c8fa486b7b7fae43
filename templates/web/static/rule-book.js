// Search and folds for the rule book. Without this the page is whole, and every fold open.
"use strict";
document.documentElement.classList.add("loading");
addEventListener("DOMContentLoaded", () => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const bar = document.querySelector("[role=search]");
  const field = bar.querySelector("input");
  const folds = all("details");
  const topics = all("details:not(.trace)");
  const groups = [...topics, ...all("section, table")];
  const items = all(".item").filter((item) => !item.parentElement.closest(".item"));
  const MOST_MARKED = 300;
  let texts, timer, beforeSearch, beforePrint;

  // So that 5e-8 finds 5 × 10⁻⁸, and 5000 finds 5,000.
  const plain = (text) =>
    text.replace(/ × 10(?=[⁻⁰¹²³⁴-⁹])/g, "e").normalize("NFKC").toLowerCase().replace(/−/g, "-")
      .replace(/(\d),(?=\d{3})/g, "$1").replace(/\s+/g, " ");

  // The names of its cases would make a rule match words that it has nothing to do with.
  function textNodes(item) {
    const walker = document.createTreeWalker(item, NodeFilter.SHOW_TEXT), nodes = [];
    while (walker.nextNode()) if (walker.currentNode.parentElement.closest(".trace > div") === null) nodes.push(walker.currentNode);
    return nodes;
  }

  function textOf(item) {
    const heading = item.closest("details, section")?.querySelector("h2, h3").textContent ?? "";
    const caption = item.closest("table")?.caption?.textContent ?? "";
    return plain(`${heading} ${caption} ${textNodes(item).map((node) => node.data).join("")}`);
  }

  // Words in quotes stay together, and so do a number and its unit. 2 ft is not found in 12 ft.
  const patterns = (typed) =>
    (plain(typed).match(/"[^"]+"|\b\d[\d.e-]* (?:ft|in|mm|m|mil|%)(?![a-z])|[^\s"]+/g) ?? []).map((term) => {
      const words = term.replaceAll('"', "");
      return new RegExp((/^\d/.test(words) ? "(?<![\\d.])" : "") + words.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gi");
    });

  function mark(found, wanted) {
    if (!window.Highlight) return;
    const marks = new Highlight();
    for (const node of found.slice(0, MOST_MARKED).flatMap(textNodes))
      for (const match of wanted.flatMap((pattern) => [...node.data.matchAll(pattern)])) {
        const startOffset = match.index, endOffset = startOffset + match[0].length;
        marks.add(new StaticRange({ startContainer: node, endContainer: node, startOffset, endOffset }));
      }
    CSS.highlights.set("found", marks);
  }

  const state = () => folds.map((fold) => fold.open);
  const restore = (saved) => saved?.forEach((open, n) => (folds[n].open = open));

  function search() {
    clearTimeout(timer);
    const wanted = patterns(field.value), searching = wanted.length > 0;
    texts ??= items.map(textOf);
    items.forEach((item, n) => (item.hidden = wanted.some((pattern) => texts[n].search(pattern) < 0)));
    for (const group of groups)
      group.hidden = searching && !group.parentElement.closest(".item") && !group.querySelector(".item:not([hidden], .item .item)");
    if (searching) beforeSearch ??= state();
    restore(searching ? folds.map((fold) => topics.includes(fold) && !fold.hidden) : beforeSearch);
    if (!searching) beforeSearch = undefined;
    const found = searching ? items.filter((item) => !item.hidden) : [];
    mark(found, wanted);
    const count = found.length === 1 ? "1 entry matches" : `${found.length || "No"} entries match`;
    bar.querySelector("[role=status]").textContent = searching ? `${count} “${field.value.trim()}”. Clear the search to see the rest.` : "";
  }

  function clear() {
    field.value = "";
    search();
  }

  function reveal(hash) {
    let id = hash.slice(1);
    try {
      if (!document.getElementById(id)) id = decodeURIComponent(id);
    } catch {}
    const target = document.getElementById(id);
    if (!target) return;
    if (target.closest("[hidden]")) clear();
    for (const fold of folds) if (fold.contains(target)) fold.open = true;
    target.scrollIntoView();
  }

  field.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      search();
      if (bar.getBoundingClientRect().top <= 0) scrollTo(0, 0);
    }, 200);
  });
  for (const button of all("button", bar))
    button.addEventListener("click", () => topics.forEach((fold) => (fold.open = button.value === "open")));
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && field.value) clear();
    if (event.key === "/" && event.target !== field && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      field.focus();
    }
  });
  addEventListener("hashchange", () => reveal(location.hash));
  // A link to where the page already is changes no hash.
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link && link.hash === location.hash) reveal(link.hash);
  });
  addEventListener("beforeprint", () => {
    beforePrint = state();
    restore(folds.map(() => true));
  });
  addEventListener("afterprint", () => restore(beforePrint));

  restore(folds.map((fold) => "staysOpen" in fold.dataset));
  bar.hidden = false;
  document.documentElement.classList.remove("loading");
  reveal(location.hash);
});
