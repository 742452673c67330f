// This page has no origin, so its worker has no cookies or storage, and inherits a policy that allows no network.
// Only a classic worker from a blob starts here. It loads the real one, and hands it the editor's port.
addEventListener(
  "message",
  ({ ports }) => {
    const source = `onmessage = ({ data, ports: [port] }) => import(data).then(
      (worker) => worker.serve(port),
      (error) => port.postMessage({ kind: "broken", message: String(error) }),
    );`;
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    worker.postMessage(new URL("worker.js", location.href).href, [...ports]);
  },
  { once: true },
);
