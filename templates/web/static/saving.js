// Saves a form marked data-live as each field is left. The server sends back the same page that it would without
// scripts, and the parts marked data-refresh are taken from it.
document.documentElement.classList.add("scripted");

function takeFrom(page, form) {
  for (const part of document.querySelectorAll("[data-refresh]")) {
    const renewed = page.getElementById(part.id);
    if (renewed && renewed.innerHTML !== part.innerHTML) part.replaceChildren(...renewed.cloneNode(true).childNodes);
  }
  for (const list of document.querySelectorAll("[data-grows]")) {
    const members = [...page.getElementById(list.id).children];
    list.append(...members.filter(each => !document.getElementById(each.id)).map(each => each.cloneNode(true)));
  }
  for (const field of form.querySelectorAll("input[id], select[id]")) {
    const isInvalid = page.getElementById(field.id)?.hasAttribute("aria-invalid");
    if (isInvalid) field.setAttribute("aria-invalid", "true");
    else field.removeAttribute("aria-invalid");
  }
  form.querySelectorAll("[data-until-saved]").forEach(each => each.remove());
  form.elements.revision.value = page.querySelector("form[data-live]").elements.revision.value;
}

function saveAsEntered(form) {
  const said = document.getElementById("saving");
  const leftOut = (form.dataset.leavesOut ?? "").split(" ");
  let running = null, due = null, isTyped = false, isLeaving = false;
  // After a clash with another tab, only the user may send the form again.
  let isStopped = "waitsForUser" in form.dataset;

  async function send(body) {
    body.set("revision", form.elements.revision.value);
    leftOut.forEach(name => body.delete(name));
    body.set("live", "yes");
    const reply = await fetch(form.getAttribute("action"), {method: "POST", body});
    takeFrom(new DOMParser().parseFromString(await reply.text(), "text/html"), form);
    isStopped = reply.status === 409;
    said.textContent = reply.ok ? said.dataset.saved : "";
    if (isStopped) document.getElementById("refusal").scrollIntoView({block: "center"});
  }

  async function sendAllDue() {
    try {
      while (due && !isStopped) {
        const body = due;
        due = null;
        await send(body);
      }
    } catch {
      isTyped = true;
      said.textContent = said.dataset.failed;
    }
    running = null;
  }

  function save() {
    if (isStopped) return;
    // Read now: by the time that an earlier save ends, the next field may be half typed, and would be marked wrong.
    [due, isTyped] = [new FormData(form), false];
    running ??= sendAllDue();
  }

  const counts = field => !leftOut.includes(field.name) && !("notSaved" in field.dataset);
  form.addEventListener("input", ({target}) => { isTyped ||= counts(target); });
  form.addEventListener("change", ({target}) => {
    keepAlone(target, form);
    if (counts(target)) save();
  });

  // A save that is under way moves the revision on, so leaving waits for it.
  form.addEventListener("submit", async event => {
    if (!running) return void (isLeaving = true);
    event.preventDefault();
    const {name, value} = event.submitter ?? {};
    due = null;
    await running;
    if (isStopped) return;
    form.requestSubmit([...form.querySelectorAll("button")].find(each => each.name === name && each.value === value));
  });
  document.addEventListener("click", async event => {
    const link = event.target.closest("a[href^='/']");
    if (!link || !running || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    await running;
    location.assign(link.href);
  });
  addEventListener("beforeunload", event => {
    if (!isLeaving && (isTyped || running)) event.preventDefault();
  });
}

// These forms wait for their button. A report fetched before that would lack what the screen shows.
function guardUnsaved(form) {
  const notice = form.querySelector("[data-unsaved]");
  if (!notice) return;
  const typed = () => new URLSearchParams(new FormData(form)).toString();
  const saved = form.querySelector("[aria-invalid]") ? null : typed();
  let isSent = false;
  const isUnsaved = () => !isSent && typed() !== saved;
  form.addEventListener("input", () => { isSent = false; notice.hidden = !isUnsaved(); });
  form.addEventListener("submit", () => { isSent = true; });
  document.addEventListener("click", event => {
    if (!event.target.closest("a[href*='/report']") || !isUnsaved()) return;
    event.preventDefault();
    notice.hidden = false;
    form.querySelector("details")?.setAttribute("open", "");
    form.querySelector("button").focus();
  });
  addEventListener("beforeunload", event => {
    if (isUnsaved() && saved !== null) event.preventDefault();
  });
}

// "None of these" and "I don't know" stand with no other answer.
function keepAlone(changed, form) {
  if (changed.type === "checkbox" ? !changed.checked : !changed.value) return;
  for (const other of form.querySelectorAll("input[type=checkbox]")) {
    const clashes = "alone" in changed.dataset || "alone" in other.dataset;
    if (other !== changed && other.name === changed.name && clashes) other.checked = false;
  }
}

document.querySelectorAll("form[data-live]").forEach(saveAsEntered);
document.querySelectorAll("form[data-by-button]").forEach(guardUnsaved);
if (!document.querySelector("[autofocus]")) document.querySelector("[aria-invalid]")?.focus();
