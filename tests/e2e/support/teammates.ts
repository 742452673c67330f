import type { Editor } from "./index.ts";

export async function nameAs({ page }: Editor, name: string) {
  await page.getByRole("button", { name: "Your name and colour" }).click();
  await page.getByRole("textbox", { name: "Name", exact: true }).fill(name);
  await page.keyboard.press("Enter");
}

/** Lets a test cut a page's sockets off, while the page itself still loads. */
export async function switchable({ page }: Editor) {
  const state = { online: true, sockets: [] };
  await page.routeWebSocket(/sync/, (socket) => {
    if (state.online) state.sockets.push(socket, socket.connectToServer());
    else socket.close();
  });
  await page.reload();
  return async (online: boolean) => {
    state.online = online;
    for (const socket of state.sockets.splice(0)) await socket.close();
  };
}
