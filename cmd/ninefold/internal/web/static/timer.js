// The time spent on a puzzle. It stands still while the page is out of sight.

import { keep, recall } from "./page.js";

export class Timer {
  running = true;

  constructor(display, storageKey) {
    Object.assign(this, { display, storageKey });
    this.set(recall(storageKey) ?? 0);
    const ticking = setInterval(() => {
      if (!display.isConnected) clearInterval(ticking);
      else if (this.running && !document.hidden) this.set(this.seconds + 1);
    }, 1000);
  }

  set(seconds) {
    this.seconds = seconds;
    keep(this.storageKey, seconds);
    this.display.textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  }
}
