// This page has no origin, so its worker has no cookies or storage, and inherits a policy that allows no network.
// Only a classic worker from a blob starts here. It loads the real one, and hands it the page's port.
// A published game sends the worker and Python as files, since its host would not let this page fetch them.
addEventListener(
  "message",
  ({ data: files, ports }) => {
    const source = `onmessage = ({ data: { address, files }, ports: [port] }) => import(
      address ?? URL.createObjectURL(files["worker.js"]),
    ).then(
      (worker) => worker.serve(port, files),
      (error) => port.postMessage({ kind: "broken", message: String(error) }),
    );`;
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    const address = files ? null : new URL("worker.js", location.href).href;
    worker.postMessage({ address, files }, [...ports]);
  },
  { once: true },
);
