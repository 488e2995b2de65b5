// Choosing a variant by ticking its rules. The field that is sent joins their names.

document.addEventListener("change", ({ target }) => {
  const picker = target.closest(".rule-picker");
  if (!picker) return;
  const names = [...picker.querySelectorAll(":checked")].map((input) => input.value);
  picker.querySelector("[type=hidden]").value = names.join("+") || "classic";
  picker.querySelector("summary").textContent = names.join(" ") || "classic";
});

document.addEventListener("click", ({ target }) => {
  for (const open of document.querySelectorAll(".rule-picker details[open]")) open.open = open.contains(target);
});

document.addEventListener("keydown", ({ key, target }) => {
  const open = key === "Escape" && target.closest(".rule-picker details[open]");
  if (!open) return;
  open.open = false;
  open.querySelector("summary").focus();
});
