// A file past the limit is refused before it is sent, since the server can then only cut the connection.
document.addEventListener("change", ({target: field}) => {
  if (!field.matches("input[type=file][data-most-bytes]")) return;
  const chosen = [...field.form.querySelectorAll("input[type=file]")];
  const size = chosen.flatMap(each => [...each.files]).reduce((sum, file) => sum + file.size, 0);
  chosen.forEach(each => each.setCustomValidity(""));
  if (size > Number(field.dataset.mostBytes)) field.setCustomValidity(field.dataset.tooLarge);
  field.reportValidity();
});
