// What every script needs of the page and the server.

export const byId = (id) => document.getElementById(id);

export function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

// controlTakes reports whether a key means something to the control that has the focus.
export function controlTakes({ target, key }) {
  if (target.matches("[type=radio]") && key.startsWith("Arrow")) return true;
  if (target.matches("a, button, summary, [type=checkbox], [type=radio]")) return key === " " || key === "Enter";
  return target.matches("input, select, textarea");
}

// remember keeps values with this entry of the browser's history, where a reload and Back find them.
export function remember(values, address) {
  try {
    history.replaceState({ ...history.state, ...values }, "", address);
  } catch {
    // Safari refuses more than a few in a second, and the next one makes up for it.
  }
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

// request is fetch, with failures as errors in plain words. With mayRefuse, a page that
// tells of a fault is a reply like any other.
export async function request(url, options, { mayRefuse } = {}) {
  const response = await fetch(url, options).catch((error) => {
    throw error.name === "AbortError" ? error : new Error("Ninefold is not answering. If it has been quit, start it again.");
  });
  const isPage = response.headers.get("Content-Type")?.startsWith("text/html");
  if (response.ok || mayRefuse && isPage) return response;
  const text = await response.text();
  if (!isPage) throw new Error(text.trim());
  throw new Error(new DOMParser().parseFromString(text, "text/html").querySelector("[role=alert]")?.textContent ?? response.statusText);
}
