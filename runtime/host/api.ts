import { createCba } from "./cba";
import { createClassApi } from "./class-handlers";
import type { Owner } from "./owner";
import { createHandlerApi } from "./plugin-api";
import type { Services } from "./services";

/** What plugins get from `intercept-events`. `ownerNow` gives the plugin whose code is running. */
export function createApi(services: Services, ownerNow: () => Owner): object {
  return {
    ...createHandlerApi(services, ownerNow),
    ...createClassApi(services, ownerNow),
    cba: createCba(services, ownerNow),
  };
}
