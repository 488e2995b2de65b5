// The server judges every entry and finds every candidate and hint.

import { request } from "./page.js";

export async function advise({ form, board, codes, signal }) {
  const body = new FormData(form);
  body.set("progress", board.text(codes));
  return (await request("/play/advice", { method: "POST", body, signal })).json();
}
