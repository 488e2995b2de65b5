// Choosing a variant by ticking its rules. The field that is sent joins their names.

// showRules brings a picker's ticks and summary into line with its field.
export function showRules(picker) {
  const names = picker.querySelector("[type=hidden]").value.split("+");
  for (const input of picker.querySelectorAll("[type=checkbox]")) input.checked = names.includes(input.value);
  picker.querySelector("summary").textContent = names.join(" ");
}

// It captures, so that the field is up to date for those who listen to the form.
document.addEventListener("change", ({ target }) => {
  const picker = target.closest(".rule-picker");
  if (!picker) return;
  const names = [...picker.querySelectorAll(":checked")].map((input) => input.value);
  picker.querySelector("[type=hidden]").value = names.join("+") || "classic";
  showRules(picker);
}, { capture: true });

document.addEventListener("click", ({ target }) => {
  for (const open of document.querySelectorAll(".rule-picker details[open]")) open.open = open.contains(target);
});

document.addEventListener("keydown", ({ key, target }) => {
  const open = key === "Escape" && target.closest(".rule-picker details[open]");
  if (!open) return;
  open.open = false;
  open.querySelector("summary").focus();
});
