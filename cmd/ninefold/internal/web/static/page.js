// What every script needs of the page and the server.

export const byId = (id) => document.getElementById(id);

export function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

// measureBoard tells the style sheet the size of the drawing, which the content policy
// keeps the server from writing as a style.
export function measureBoard() {
  const desk = document.querySelector(".desk");
  const measures = desk?.querySelector(".diagram").dataset ?? {};
  for (const [name, cells] of Object.entries(measures)) desk.style.setProperty(`--${name}`, cells);
  desk?.style.setProperty("--margin-track", `${measures.margin}fr`);
}

// recall and keep carry on without storage, which a browser may forbid.
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

export function keep(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // As above.
  }
}

// notify puts a notice in a region. The tone is "error", "warning" or "good".
export function notify(region, tone, ...lines) {
  const notice = element("div", "", `notice ${tone}`);
  notice.append(...lines.map((line) => element("p", line)));
  region.replaceChildren(notice);
}

// request is fetch, with failures as errors in plain words.
export async function request(url, options) {
  const response = await fetch(url, options).catch((error) => {
    throw error.name === "AbortError" ? error : new Error("Ninefold is not answering. Is “ninefold serve” still running?");
  });
  if (response.ok) return response;
  const text = await response.text();
  if (!response.headers.get("Content-Type")?.startsWith("text/html")) throw new Error(text.trim());
  throw new Error(new DOMParser().parseFromString(text, "text/html").querySelector("[role=alert]")?.textContent ?? response.statusText);
}
