// Keeps a batch's progress up to date in place. Without it the page reloads itself, which moves the keyboard's focus.
const poll = async () => {
  const shown = document.getElementById("progress");
  try {
    const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
    const latest = page.getElementById("progress");
    if (!latest) return location.reload();
    if (latest.innerHTML !== shown.innerHTML) shown.replaceChildren(...latest.childNodes);
  } catch {
    shown.textContent = "The server is not answering. Still trying.";
  }
  setTimeout(poll, 700);
};
setTimeout(poll, 700);
