// Sends a picture as soon as it is pasted or taken.

import "./forms.js";
import { byId } from "./page.js";

const camera = byId("camera");
const form = camera.form;
const chooser = form.querySelector("[type=file]");

camera.addEventListener("change", () => {
  chooser.value = "";
  if (camera.files.length) form.requestSubmit();
});
chooser.addEventListener("change", () => { camera.value = ""; });

document.addEventListener("paste", (event) => {
  const { files, types } = event.clipboardData;
  // A spreadsheet's cells come both as text and as a picture, and the text is the surer.
  const isText = types.includes("text/plain") && types.includes("text/html");
  if (!files.length || isText) return;
  event.preventDefault();
  const pasted = new DataTransfer();
  pasted.items.add(files[0]);
  chooser.files = pasted.files;
  chooser.dispatchEvent(new Event("change", { bubbles: true }));
  form.requestSubmit();
});

// What was sent by itself must not be sent again, in place of typed text, after going back.
window.addEventListener("pageshow", () => { camera.value = chooser.value = ""; });
