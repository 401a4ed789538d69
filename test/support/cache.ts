import { folderWith } from "./disk";

// No test reads or fills the user's own cache. Child processes inherit this.
process.env.INTERCEPT_EVENTS_CACHE = folderWith();
