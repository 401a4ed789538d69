import { loadChannel } from "./native";
import { createHost, serve, takeInvitation } from "./start";

const invitation = takeInvitation();
if (!invitation) {
  console.error(
    "This is the plugin host, which the game starts by itself. To try plugins, run `intercept-events simulate`.",
  );
  process.exit(2);
}
const channel = loadChannel(__dirname);
const host = createHost(channel, __dirname, invitation);
// Ctrl+C in a server's console, and a service manager, signal the host along with the game.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => host.closed());
void serve(host, channel, __dirname, invitation);
