import { loadChannel } from "./native";
import { connect, createHost, takeInvitation } from "./start";

const invitation = takeInvitation();
if (!invitation) {
  console.error(
    "This is the plugin host, which the game starts by itself. To try plugins, run `intercept-events simulate`.",
  );
  process.exit(2);
}
const channel = loadChannel(__dirname);
const host = createHost(channel, __dirname);
host.load();
connect(host, channel, ...invitation);
