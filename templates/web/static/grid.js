// The grid of borings as a spreadsheet: Enter and the arrows move, rows grow as they are used, and cells paste in.
const grid = document.getElementById("borings");
const cellsOf = row => [...row.querySelectorAll("input")];
const columnOf = cell => cell.name.split(".").slice(3).join(".");

function rowAfter(row) {
  if (row.nextElementSibling) return row.nextElementSibling;
  const added = row.cloneNode(true);
  const place = Number(row.dataset.row.split(".")[2]);
  const [was, now] = [row.dataset.row, row.dataset.row.replace(/\d+$/, place + 1)];
  added.dataset.row = now;
  for (const part of added.querySelectorAll("input, button, [id]")) {
    for (const name of ["id", "name", "aria-describedby"].filter(each => part.hasAttribute(each))) {
      part.setAttribute(name, part.getAttribute(name).replace(was, now));
    }
    if (part.ariaLabel) part.ariaLabel = part.ariaLabel.replace(/\d+$/, place + 2);
    if (part.matches("button")) part.value = part.value.replace(/\d+$/, place + 1);
    else if (part.matches("input")) part.value = "";
    else part.replaceChildren();
    ["aria-invalid", "autofocus"].forEach(name => part.removeAttribute(name));
  }
  row.after(added);
  return added;
}

// An empty top shows the base above it, which is what it stands for.
function showTops(table) {
  let above = "0";
  for (const row of table.tBodies) {
    const [top, base] = ["top", "base"].map(key => cellsOf(row).find(cell => columnOf(cell) === key));
    if (!top) return;
    [top.placeholder, above] = [above, base.value];
  }
}

function changed(row) {
  if (cellsOf(row).some(cell => cell.value)) rowAfter(row);
  showTops(row.closest("table"));
}

function goTo(cell) {
  cell?.focus();
  cell?.select?.();
}

function firstAfter(element) {
  const stops = grid.querySelectorAll(".log input, button[value=add]");
  const follows = each => element.compareDocumentPosition(each) === Node.DOCUMENT_POSITION_FOLLOWING;
  return [...stops].find(follows);
}

grid.addEventListener("input", ({target}) => target.closest("[data-row]") && changed(target.closest("[data-row]")));

grid.addEventListener("keydown", event => {
  const cell = event.target, row = cell.closest("[data-row]");
  if (!cell.matches(".log input") || event.isComposing || event.altKey) return;
  const step = {ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling"}[event.key];
  if (event.key === "Enter") {
    event.preventDefault();
    // From an empty row, it leaves the table.
    const isEmpty = row && !cellsOf(row).some(each => each.value);
    goTo(firstAfter(isEmpty ? row.closest("table") : row ?? cell));
  } else if (row && step && row[step]?.dataset.row) {
    event.preventDefault();
    goTo(cellsOf(row[step])[cellsOf(row).indexOf(cell)]);
  }
});

// A spreadsheet quotes a cell that holds a line break or a tab.
function tableIn(text) {
  const rows = [[]];
  const cells = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n)/gy;
  for (const [, quoted, plain, end] of (text.replace(/\r\n?/g, "\n").replace(/\n+$/, "") + "\n").matchAll(cells)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

grid.addEventListener("paste", event => {
  const cell = event.target, text = event.clipboardData.getData("text/plain"), table = tableIn(text);
  if (!cell.matches(".log input") || table.flat().length < 2) return;
  event.preventDefault();
  let row = cell.closest("[data-row]");
  const start = row ? cellsOf(row).indexOf(cell) : 0;
  const hasHeadings = start === 0 && table.length > 1 && /^\D/.test(table[0][0].replace(/^[.<>]/, "0"));
  if (!row || hasHeadings) {
    grid.elements.pasted.value = text;
    if (grid.elements.same_files) grid.elements.same_files.checked = false;
    return grid.requestSubmit(document.getElementById("read"));
  }
  if (table.some(texts => texts.findLastIndex(Boolean) >= cellsOf(row).length - start)) {
    return void (row.querySelector(".field-error").textContent = row.closest("table").dataset.tooWide);
  }
  for (const texts of table) {
    cellsOf(row).slice(start, start + texts.length).forEach((each, place) => { each.value = texts[place]; });
    changed(row);
    row = rowAfter(row);
  }
  cell.dispatchEvent(new Event("change", {bubbles: true}));
});

grid.querySelectorAll("table.grid").forEach(showTops);
