// An audit comes as the reply to a form. This gives it an address, for a reload and for Back.

import { byId, remember } from "./page.js";

remember({}, byId("address").href);
